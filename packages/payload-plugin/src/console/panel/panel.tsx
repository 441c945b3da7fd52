'use client'

import { Banner, Button, Pill } from '@payloadcms/ui'
import { type ReactNode, useCallback, useEffect, useState } from 'react'
import { ROUTES } from '../endpoints/routes.ts'
import type { StatsResponse } from '../endpoints/stats.ts'
import type { Explanations } from '../explain.ts'
import { callEndpoint, type Reply } from './call-endpoint.ts'
import { ComputedTable } from './computed-table.tsx'
import { EntityTable, type Labels } from './entity-table.tsx'
import { formatTime } from './format.ts'
import { Overview } from './overview.tsx'
import { PurgeForm } from './purge-form.tsx'
import { Reasons } from './reasons.tsx'
import { usePurge } from './use-purge.tsx'

type Props = { api: string; explanations: Explanations; labels: Labels }

/** The panel does not poll: a dashboard left open would keep a serverless database awake. */
export function Panel({ api, explanations, labels }: Props): ReactNode {
  const [reply, setReply] = useState<Reply<StatsResponse>>()
  const refresh = useCallback(async () => setReply(await callEndpoint(api + ROUTES.stats)), [api])
  useEffect(() => void refresh(), [refresh])

  const stats = reply && 'data' in reply ? reply.data : undefined
  const { askToPurge, confirmation } = usePurge(api + ROUTES.purge, stats?.consistency, refresh)
  if (!reply || ('isDenied' in reply && reply.isDenied)) return null

  return (
    <section aria-label="Cache" className="larder">
      <header className="larder__header">
        <h2>Cache</h2>
        {stats && (
          <Pill pillStyle={stats.healthy ? 'success' : 'error'} size="small">
            {stats.adapter} · {stats.healthy ? 'healthy' : 'unreachable'}
          </Pill>
        )}
        <Button buttonStyle="pill" onClick={refresh} size="small">
          Refresh
        </Button>
      </header>
      {'message' in reply && <Banner type="error">No figures. {reply.message}</Banner>}
      {stats && (
        <>
          <p className="larder__note">{whoseFigures(stats)}</p>
          {!stats.healthy && (
            <Banner type="error">
              The store is out of reach, and reads go to the database. Caching resumes by itself.
            </Banner>
          )}
          {stats.differed > 0 && (
            <Banner type="error">
              Some cached answers differed from the database's, and were dropped. The log says
              which.
            </Banner>
          )}
          <Overview stats={stats} />
          <EntityTable
            askToPurge={stats.mayPurge ? askToPurge : undefined}
            entities={stats.entities}
            labels={labels}
          />
          <ComputedTable explanations={explanations} rows={stats.computed} />
          <div className="larder__cards">
            <Reasons explanations={explanations} figures={stats} />
            {stats.mayPurge && <PurgeForm askToPurge={askToPurge} />}
          </div>
        </>
      )}
      {confirmation}
    </section>
  )
}

function whoseFigures({ server: { host, id }, since }: StatsResponse): string {
  const start = formatTime(since, { dateStyle: 'medium', timeStyle: 'short' })
  const server = host ? `${id} on ${host}` : id
  return `Counted by server ${server} since ${start}. Other servers keep figures of their own.`
}
