import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'
import { z } from 'astro/zod'

const posts = defineCollection({
  loader: glob({ pattern: '*.{md,mdx}', base: './src/posts' }),
  schema: z.object({ title: z.string(), summary: z.string(), date: z.date() }),
})

export const collections = { posts }
