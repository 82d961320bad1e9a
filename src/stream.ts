export {
  createMarkdownStream,
  type MarkdownOptions,
  type MarkdownStream,
  renderMarkdown,
  type StreamStats,
} from '@mermaid-press/stream'
