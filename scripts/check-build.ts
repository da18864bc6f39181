// Exits with 0 if all that `npm run build` makes is up to date.
import { APP_BUILD, CLI_BUILD, isCurrent } from './is-current'

process.exitCode = isCurrent(CLI_BUILD) && isCurrent(APP_BUILD) ? 0 : 1
