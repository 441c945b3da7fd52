/** The CSS is a string, so that no bundler needs a loader. Its variables follow Payload's theme. */
export const STYLES: string = `
@layer payload {
  .larder { display: flex; flex-direction: column; gap: 12px; margin-block: calc(var(--base) * 1.5); }
  /* Newer dashboards inset their widgets by this much. */
  .dashboard:has(.modular-dashboard) .larder { margin-inline: 6px; }
  .larder :is(h2, h3, p, dl, dd, .btn, .banner, .table, .field-type) { margin: 0; }
  .larder h3 { font-size: 1rem; font-weight: 600; letter-spacing: 0; line-height: var(--base); }
  .larder :is(dd, td) { font-variant-numeric: tabular-nums; }
  .larder__note, .larder__totals dt, .larder__axis { color: var(--theme-elevation-600); }

  .larder__header { display: flex; align-items: center; gap: 12px; }
  .larder__header .pill { padding-inline: 8px; }
  .larder .larder__header .btn { margin-inline-start: auto; }

  .larder__cards { display: flex; flex-wrap: wrap; gap: 12px; }
  .larder__card {
    display: flex; flex: 1 1 400px; flex-direction: column; gap: 12px; min-width: 0;
    padding: calc(var(--base) * 0.8);
    background: var(--theme-elevation-50);
    border: 1px solid var(--theme-border-color);
    border-radius: var(--style-radius-m);
  }

  .larder__cause { flex: none; gap: 4px; }

  .larder__totals { display: grid; grid-template-columns: repeat(4, 1fr); align-content: space-between; }
  .larder__totals dd { font-size: 20px; line-height: 1.4; }
  .larder__totals div:nth-child(-n + 2) { grid-column: span 2; }
  .larder__totals div:nth-child(-n + 2) dd { font-size: 40px; letter-spacing: -0.02em; line-height: 1.3; }

  .larder__chart { display: grid; grid-template: 88px auto / auto 1fr; gap: 4px 8px; }
  .larder__axis { display: flex; justify-content: space-between; font-size: 11px; line-height: 12px; }
  .larder__axis--rate { flex-direction: column; margin-block: -6px; text-align: end; }
  .larder__axis--time { grid-column: 2; }
  .larder__plot {
    display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: 2px;
    border-block: 1px solid var(--theme-elevation-150);
    background: linear-gradient(var(--theme-elevation-150) 0 0) center / 100% 1px no-repeat;
  }
  .larder__column { display: grid; align-items: end; background: var(--theme-elevation-150); }
  .larder__column div { background: var(--theme-success-500); }
  .larder__column:hover div { background: var(--theme-success-650); }

  .larder__table :is(th, td) { min-width: 0; padding-block: 8px; vertical-align: middle; white-space: nowrap; }
  .larder__table :is(th, td):not(:first-child) { text-align: end; }
  .larder__table .larder__note { margin-inline-start: 4px; font-size: 11px; }
  .larder .larder__table .larder__words { min-width: 140px; white-space: normal; }
  .larder__table th { color: var(--theme-elevation-600); }

  .larder__reasons { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 16px 32px; }
  .larder .larder__reasons h3 { margin-bottom: 8px; }
  .larder__reasons dl div {
    display: flex; justify-content: space-between; gap: 12px; padding-block: 4px;
    border-top: 1px solid var(--theme-elevation-100);
  }
  .larder__reasons dt::first-letter { text-transform: uppercase; }

  .larder__buttons { display: flex; flex-wrap: wrap; gap: 8px; }
  .larder .larder__buttons .btn:last-child { margin-inline-start: auto; }
  .larder-confirmation h1 { overflow-wrap: anywhere; }
}
`
