import { collection, link, text } from '../payload/harness/content.ts'

export const LISTED = {
  collections: {
    users: true,
    authors: true,
    posts: { tags: ['blog'] },
    products: true,
    pages: true,
    events: true,
    probes: true,
    prices: { responses: false },
  },
  globals: { footer: true },
}

export const ORIGINS = ['https://one.example', 'https://two.example']

/** A test sets `read` to whatever a hook should do with the request. Its result is in the body. */
export const probe = { read: (_req) => undefined, calls: 0 }

/** A test sets `note` to whatever else the auth strategy should do with the request. */
export const authentication = { note: (_req) => undefined }

function runProbe({ req }) {
  probe.calls++
  return probe.read(req)
}

const readable = (rule) => ({ access: { read: ({ req }) => Boolean(req.user) || rule(req) } })

/** Custom strategies need no cookie, and may do more than find a user. */
const strategy = {
  name: 'by header',
  async authenticate({ headers, req }) {
    await authentication.note(req)
    if (headers.has('x-note')) req.context.note = headers.get('x-note')
    if (headers.has('x-tenant')) req.tenant = headers.get('x-tenant')
    if (headers.has('x-real-host')) req.host = headers.get('x-real-host')
    const user = headers.has('x-staff') ? { id: 1, collection: 'users' } : null
    if (headers.has('x-visit')) req.responseHeaders = new Headers({ 'x-visit': 'counted' })
    return { user }
  },
}

/** A site whose answers depend on who asks. `companies` is not listed. */
export const shopContent = () => ({
  cors: ORIGINS,
  i18n: { supportedLanguages: languages },
  collections: [
    collection('users', [text('name')], { auth: { useAPIKey: true, strategies: [strategy] } }),
    collection('companies', [text('name')]),
    collection('authors', [text('name'), link('company', 'companies')]),
    collection(
      'posts',
      [
        text('title'),
        text('slug', { index: true }),
        text(
          'fee',
          readable(() => false),
        ),
        link('author', 'authors'),
        link('writer', 'users'),
        link('probe', 'probes'),
        link('price', 'prices'),
      ],
      { versions: { drafts: true }, ...readable(() => ({ _status: { equals: 'published' } })) },
    ),
    collection(
      'products',
      [text('name'), text('shop', { index: true }), link('author', 'authors')],
      readable(
        ({ headers }) => headers.has('x-shop') && { shop: { equals: headers.get('x-shop') } },
      ),
    ),
    collection(
      'pages',
      [text('name'), text('host'), link('product', 'products')],
      readable(({ host }) => ({ host: { equals: host } })),
    ),
    collection(
      'events',
      [text('name'), { name: 'opens', type: 'date' }],
      readable(() => ({ opens: { less_than_equal: new Date().toISOString() } })),
    ),
    collection('probes', [text('seen', { virtual: true, hooks: { afterRead: [runProbe] } })]),
    collection('prices', [text('name')]),
  ],
  globals: [collection('footer', [text('words'), link('product', 'products')])],
})

const language = (dateFNSKey, notFound) => ({
  dateFNSKey,
  translations: {
    general: { notFound },
    error: { notAllowedToPerformAction: 'No' },
    authentication: { account: 'Account' },
  },
})

const languages = { en: language('en-US', 'Not Found'), de: language('de', 'Nicht gefunden') }
