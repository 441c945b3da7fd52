export default function Loading() {
  return 'Searching'
}
