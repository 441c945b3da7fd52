import type { CollectionConfig } from 'payload'
import { anyone } from './access.ts'

/** Each leads from a path on the site to a document, wherever that is now. */
export const Redirects: CollectionConfig = {
  slug: 'redirects',
  access: { read: anyone },
  admin: { useAsTitle: 'from' },
  fields: [
    { name: 'from', type: 'text', required: true, unique: true },
    { name: 'to', type: 'relationship', relationTo: ['pages', 'posts'] },
  ],
}
