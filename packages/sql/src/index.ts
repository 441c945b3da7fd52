export { SQL_REASONS, type SqlReason } from './reasons.ts'
