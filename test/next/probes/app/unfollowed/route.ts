import { unstable_cache } from 'next/cache'
import { readText } from '@/probe.ts'

export const dynamic = 'force-static'

export const GET = async () => new Response(await unstable_cache(readText, ['unfollowed'])())
