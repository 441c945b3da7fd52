import { describe } from 'vitest'
import { postgresAt } from '../payload/harness/databases.ts'
import { use, useDatabase } from '../payload/harness/site.ts'
import { redis } from '../payload/harness/stores.ts'
import { startPostgres } from '../support/postgres-server.ts'
import { catalogueSuite } from './catalogue.ts'
import { commonSuites } from './common.ts'
import { generatedSuite } from './generated.ts'
import { ledgerContent } from './ledger.ts'
import { pgDriverSuite } from './pg-driver.ts'
import { postgresCatalogueSuite } from './postgres-catalogue.ts'
import { postgresSetupSuite } from './postgres-setups.ts'
import { rowSecuritySuite } from './row-security.ts'
import { shopContent, useShop } from './shop.ts'

const flags = ['-c', 'fsync=off', '-c', 'max_prepared_transactions=1']
const server = use(() => startPostgres({ flags }))
const origin = useDatabase(() => postgresAt(server.url()), shopContent)
const store = use(redis)
const shop = useShop(origin, store)

generatedSuite(shop)
commonSuites(shop, origin, store)
pgDriverSuite(shop)
postgresSetupSuite(origin, server)

describe('on tables that the app has altered', () => {
  const ledger = useDatabase(() => postgresAt(server.url('ledger')), ledgerContent)
  catalogueSuite(ledger)
  postgresCatalogueSuite(ledger)
  rowSecuritySuite(ledger)
})
