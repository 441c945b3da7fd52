import { locate } from './locate.js'
import { run } from './run.js'

/** Nothing here may stop to ask a question. */
const UNATTENDED = {
  stdio: ['ignore', 2, 2],
  env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
}

/** The program's package in this machine's apt or brew, if it has one there. */
export function systemPackage({ apt, brew, services }) {
  if (apt && locate('apt-get')) return aptPackage(apt, services)
  if (brew && locate('brew')) return brewPackage(brew)
}

function aptPackage(names, services) {
  const aptGet = (...args) => run(['apt-get', '-qq', ...args], UNATTENDED)
  const systemctl = (verb) =>
    services && locate('systemctl') && run(['systemctl', verb, ...services], UNATTENDED)
  return {
    line: `sudo apt-get install -y ${names.join(' ')}`,
    install() {
      // Whether to become root is the user's decision.
      if (process.getuid() !== 0) return
      console.error(`Installing ${names.join(' and ')} with apt.`)
      systemctl('mask')
      // One broken source fails the update, and the package may well come from another.
      aptGet('update')
      aptGet('-o', 'DPkg::Lock::Timeout=120', 'install', '-y', '--no-install-recommends', ...names)
      systemctl('unmask')
      systemctl('disable')
    },
  }
}

function brewPackage(args) {
  return {
    line: `brew install ${args.join(' ')}`,
    install() {
      console.error(`Installing ${args.at(-1)} with brew.`)
      run(['brew', 'install', ...args], UNATTENDED)
    },
  }
}
