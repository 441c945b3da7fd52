export { readBody } from './read-body.ts'
export { HTTP_REASONS, type HttpReason } from './reasons.ts'
export { exactText, symbolText } from './request/exact-text.ts'
