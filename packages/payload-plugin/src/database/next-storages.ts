export { findNextStorages, type NextStorages } from '../upstream/next.ts'
