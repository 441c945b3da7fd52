import config from '@payload-config'
import { getPayload } from 'payload'

export const dynamic = 'force-static'

export async function GET() {
  const { db } = await getPayload({ config })
  const { rows } = await db.pool.query('SELECT alt FROM media WHERE id = 13')
  return new Response(rows[0].alt)
}
