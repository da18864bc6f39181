export { firstAtLeast } from '../../numeric/rising'
export { quantile } from '../../numeric/statistics'
