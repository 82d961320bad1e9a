import createMDX from '@next/mdx'
import { withMermaid } from 'mermaid-press/next'

const withMDX = createMDX({ extension: /\.mdx?$/ })
const config = {
  pageExtensions: ['jsx', 'md', 'mdx'],
  output: 'export',
  trailingSlash: true,
  basePath: '/ladle',
  // Otherwise `next dev` writes an AGENTS.md into this folder.
  agentRules: false,
  experimental: { agentUpgrade: false },
}

export default withMermaid(withMDX(config), { theme: 'site', viewer: true, fit: 'responsive' })
