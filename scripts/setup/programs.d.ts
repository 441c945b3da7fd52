// Each gives a path, or throws an error that says how to get the program.
export function findMongod(): string
export function findRedis(): string
export function findVarnish(): string
export function findOpenssl(): string
export function findChromium(): string
export function findPostgresFolder(): string
