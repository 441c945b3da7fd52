import { Button } from '@payloadcms/ui'
import type { ReactNode } from 'react'
import type { EntityType } from '../../model/schema/schema.ts'
import type { Figures } from '../../runtime/figures/figures.ts'
import { TallyCells, TallyHeadings } from './tally-columns.tsx'
import type { AskToPurge } from './use-purge.tsx'

/** By slug, in the user's language. */
export type Labels = Record<EntityType, Record<string, string | undefined>>

interface Props {
  askToPurge: AskToPurge | undefined
  entities: Figures['entities']
  labels: Labels
}

/** The markup of Payload's `Table`, whose props describe fields of documents. */
export function EntityTable({ askToPurge, entities, labels }: Props): ReactNode {
  if (entities.length === 0) {
    return <p className="larder__note">No collection or global is listed for caching.</p>
  }
  return (
    <div className="table larder__table">
      <table cellPadding={0} cellSpacing={0}>
        <thead>
          <tr>
            <th>Collection or global</th>
            <TallyHeadings />
            {askToPurge && <td />}
          </tr>
        </thead>
        <tbody>
          {entities.map((entity) => {
            const { type, slug } = entity
            const label = labels[type][slug] ?? slug
            return (
              <tr key={`${type} ${slug}`}>
                <td>
                  {label} {type === 'global' && <span className="larder__note">global</span>}
                </td>
                <TallyCells tally={entity} />
                {askToPurge && (
                  <td>
                    <Button
                      aria-label={`Purge ${label}`}
                      buttonStyle="pill"
                      onClick={() => askToPurge(label, { [`${type}s`]: [slug] })}
                      size="small"
                    >
                      Purge
                    </Button>
                  </td>
                )}
              </tr>
            )
          })}
        </tbody>
      </table>
    </div>
  )
}
