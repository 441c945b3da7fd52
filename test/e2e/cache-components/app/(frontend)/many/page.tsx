import config from '@payload-config'
import { getPayload } from 'payload'

async function Count({ slug }) {
  'use cache'
  const payload = await getPayload({ config })
  const { totalDocs } = await payload.count({
    collection: 'posts',
    where: { slug: { equals: slug } },
  })
  return totalDocs
}

/** More results than a host takes tags. */
export default function Page() {
  const slugs = Array.from({ length: 130 }, (_, i) => `many-${i}`)
  return (
    <p>
      {slugs.map((slug) => (
        <Count key={slug} slug={slug} />
      ))}
    </p>
  )
}
