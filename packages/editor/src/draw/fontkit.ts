// A bundle of its own, which the page's import map gives to `readFontFile`.
export { create } from 'fontkit'
