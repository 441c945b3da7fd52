import { nestedDocsPlugin } from '@payloadcms/plugin-nested-docs'
import { buildConfig, type Config, deepCopyObjectComplex } from 'payload'
import { Categories } from './categories.ts'
import { Media } from './media.ts'
import { Footer, Header } from './menus.ts'
import { Pages } from './pages.ts'
import { Posts } from './posts.ts'
import { Redirects } from './redirects.ts'
import { Users } from './users.ts'

/** The site without its host: nothing here imports Next.js or Larder. */
export function createConfig({ plugins = [], ...host }: Config) {
  return buildConfig({
    // Payload changes what it is given, and a benchmark builds several configs in one process.
    collections: deepCopyObjectComplex([Pages, Posts, Media, Categories, Redirects, Users]),
    globals: deepCopyObjectComplex([Header, Footer]),
    plugins: [
      nestedDocsPlugin({
        collections: ['categories'],
        generateLabel: (_, category) => `${category.title}`,
        generateURL: (_, category) => `/categories/${category.slug}`,
      }),
      ...plugins,
    ],
    // The default avatar comes from Gravatar.
    admin: { user: Users.slug, avatar: 'default' },
    telemetry: false,
    typescript: { autoGenerate: false },
    ...host,
  })
}
