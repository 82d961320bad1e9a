export interface HtmlFlags {
  config?: string
  source?: string
  onError?: 'fail' | 'warn'
  cleanSearch?: boolean
  quiet?: boolean
}
