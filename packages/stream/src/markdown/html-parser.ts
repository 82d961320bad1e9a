export { raw } from 'hast-util-raw'
