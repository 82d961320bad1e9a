export * from '@mermaid-press/host'
