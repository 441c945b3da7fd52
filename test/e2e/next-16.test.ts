import { testPages } from '../next/page-cases.ts'
import { PROBE_FILES } from '../next/probed-site.ts'
import { copySite } from './next-app.ts'

const cases = testPages(() => copySite({ admin: false, files: PROBE_FILES }))
cases.testFixedParams()
cases.testRestarts()
cases.testOutage()
