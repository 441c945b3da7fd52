import { describe } from 'vitest'
import { sqlite } from '../payload/harness/databases.ts'
import { use, useDatabase } from '../payload/harness/site.ts'
import { redis } from '../payload/harness/stores.ts'
import { catalogueSuite } from './catalogue.ts'
import { commonSuites } from './common.ts'
import { ledgerContent } from './ledger.ts'
import { libsqlDriverSuite } from './libsql-driver.ts'
import { shopContent, useShop } from './shop.ts'
import { sqliteCatalogueSuite } from './sqlite-catalogue.ts'

const origin = useDatabase(() => sqlite({ transactionOptions: {} }), shopContent)
const store = use(redis)
const shop = useShop(origin, store)

commonSuites(shop, origin, store)
libsqlDriverSuite(shop)

describe('on tables that the app has altered', () => {
  const ledger = useDatabase(sqlite, ledgerContent)
  catalogueSuite(ledger)
  sqliteCatalogueSuite(ledger)
})
