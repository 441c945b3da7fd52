/** For what happens before, or apart from, any page source and its `log`. */
export function warn(text: string): void {
  console.warn(`[Larder] ${text}`)
}
