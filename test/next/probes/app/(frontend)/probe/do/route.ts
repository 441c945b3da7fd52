import { getCache } from '@larder/payload-plugin'
import config from '@payload-config'
import { revalidatePath, revalidateTag } from 'next/cache'
import { getPayload } from 'payload'

export async function POST(request: Request) {
  const { path, tag, later, schedule, purge } = await request.json()
  const payload = await getPayload({ config })
  if (path) revalidatePath(path)
  if (tag) revalidateTag(tag, { expire: 0 })
  if (purge) await getCache(payload).clear()
  if (later) {
    setTimeout(async () => {
      await payload.update(later)
      console.log(`Wrote ${later.data.title}`)
    }, 300)
  }
  if (schedule) {
    await payload.jobs.queue({ task: 'schedulePublish', input: schedule })
    await payload.jobs.run()
  }
  return new Response(null, { status: 204 })
}
