import type { CollectionAfterReadHook } from 'payload'
import { Picture, Text } from './blocks.ts'
import { image } from './fields.ts'
import { publishable } from './publishable.ts'

/** Visitors may not read `users`, so a post carries its authors' names and nothing else of them. */
const populateAuthors: CollectionAfterReadHook = async ({ doc, req: { payload } }) => {
  if (!doc.authors) return doc
  const populatedAuthors = []
  for (const author of doc.authors) {
    const id = typeof author === 'object' ? author.id : author
    const user = await payload.findByID({
      collection: 'users',
      id,
      // Without this the read gets the author's sessions too, which every sign-in changes.
      select: { name: true },
      depth: 0,
      disableErrors: true,
    })
    if (user) populatedAuthors.push({ id: `${user.id}`, name: user.name })
  }
  return { ...doc, populatedAuthors }
}

export const Posts = publishable({
  slug: 'posts',
  defaultPopulate: { title: true, slug: true, categories: true, meta: true },
  defaultSort: '-publishedAt',
  hooks: { afterRead: [populateAuthors] },
  fields: [
    image('heroImage'),
    { name: 'content', type: 'blocks', blocks: [Text, Picture] },
    { name: 'categories', type: 'relationship', relationTo: 'categories', hasMany: true },
    { name: 'relatedPosts', type: 'relationship', relationTo: 'posts', hasMany: true },
    { name: 'authors', type: 'relationship', relationTo: 'users', hasMany: true },
    {
      name: 'populatedAuthors',
      type: 'array',
      virtual: true,
      admin: { hidden: true },
      fields: [{ name: 'name', type: 'text' }],
    },
  ],
})
