import type { ReactNode } from 'react'
import type { Figures } from '../../runtime/figures/figures.ts'
import { type Explanations, explain } from '../explain.ts'
import { commonestFirst, formatCount } from './format.ts'
import { TallyCells, TallyHeadings } from './tally-columns.tsx'

const KINDS = { response: 'REST', graphql: 'GraphQL', remember: 'remember' }

type Props = { explanations: Explanations; rows: Figures['computed'] }

export function ComputedTable({ explanations, rows }: Props): ReactNode {
  if (rows.length === 0) return null
  const describe = ([reason, count]: [string, number]) =>
    `${explain(explanations, reason).meaning} (${formatCount(count)})`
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
                {commonestFirst(row.notReused).map(describe).join(', ') || '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
