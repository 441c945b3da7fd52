import type { ReactNode } from 'react'
import type { ComputedFigures } from '../../runtime/figures/computed-figures.ts'
import { commonestFirst } from '../../runtime/figures/counts.ts'
import { explain } from '../reasons.ts'
import { formatCount } from './format.ts'
import { TallyCells, TallyHeadings } from './tally-columns.tsx'

const KINDS = { response: 'REST', graphql: 'GraphQL', remember: 'remember' }

export function ComputedTable({ rows }: { rows: readonly ComputedFigures[] }): ReactNode {
  if (rows.length === 0) return null
  return (
    <div className="table larder__table">
      <table cellPadding={0} cellSpacing={0}>
        <thead>
          <tr>
            <th>Response or result</th>
            <TallyHeadings />
            <th>Depends on</th>
            <th>Not reused because</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={`${row.kind} ${row.name}`}>
              <td>
                {row.name} <span className="larder__note">{KINDS[row.kind]}</span>
              </td>
              <TallyCells tally={row} />
              <td className="larder__words">{row.dependsOn.join(', ') || '–'}</td>
              <td className="larder__words">
                {commonestFirst(row.notReused)
                  .map(([reason, count]) => `${explain(reason).meaning} (${formatCount(count)})`)
                  .join(', ') || '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
