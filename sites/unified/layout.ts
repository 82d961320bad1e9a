import type { Post } from './post.ts'

const SITE = 'Field Notes'

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

// The switch is radio buttons and CSS, so that it works with scripts off.
const THEME_SWITCH = ['Auto', 'Light', 'Dark']
  .map((label, index) => {
    const input = `<input type="radio" name="mode" value="${label.toLowerCase()}"${index === 0 ? ' checked' : ''}>`
    return `<label>${input}${label}</label>`
  })
  .join('')

function page(title: string, main: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
</head>
<body>
<header><a class="brand" href="index.html">${SITE}</a><fieldset class="switch" aria-label="Theme">${THEME_SWITCH}</fieldset></header>
<main>${main}</main>
<footer>Markdown by unified, diagrams by mermaid-press.</footer>
</body>
</html>
`
}

export function postPage({ title, hasHeadline, html }: Post): string {
  return page(`${title} · ${SITE}`, `<article>${hasHeadline ? '' : `<h1>${escapeHtml(title)}</h1>`}${html}</article>`)
}

export function indexPage(welcome: Post | undefined, posts: Post[]): string {
  const items = posts.map(
    ({ page, title, summary }) =>
      `<li><h2><a href="${encodeURIComponent(page)}">${escapeHtml(title)}</a></h2><p>${escapeHtml(summary)}</p></li>`,
  )
  return page(SITE, `${welcome?.html ?? '<h1>Your pages</h1>'}<ul class="posts">${items.join('')}</ul>`)
}
