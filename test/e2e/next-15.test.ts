import { testPages } from '../next/page-cases.ts'
import { PROBE_FILES } from '../next/probed-site.ts'
import { tempFolder } from './install/temp-folder.ts'
import { installSite } from './installed-site.ts'

const folder = tempFolder()
const changes = { next: '15.4.11', admin: false, files: PROBE_FILES }

const { testFixedParamsWarning, testOutage, testRestarts } = testPages(() =>
  installSite(folder, changes),
)
testFixedParamsWarning()
testRestarts()
testOutage()
