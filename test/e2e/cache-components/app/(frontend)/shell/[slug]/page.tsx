import { Suspense } from 'react'
import { findBySlug } from '@/front/queries.ts'

export const generateStaticParams = () => [{ slug: 'post-36' }]

async function Title({ params }) {
  const { title } = await findBySlug('posts', (await params).slug)
  return <output>{title}</output>
}

/** This page's shell is not empty, and the build seeds it with the results for its one post. */
export default function Page({ params }) {
  return (
    <Suspense fallback="Waiting">
      <Title params={params} />
    </Suspense>
  )
}
