import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { create } from 'fontkit'
import { expect, test } from 'vitest'
import { Typefaces, textWidth } from '../src/index.ts'

const fontFile = (name, file) => createRequire(import.meta.url).resolve(`${name}/files/${file}.woff2`)
const request = { families: 'Arial', size: 100, weight: 400, italic: false }
const shapedWidth = (font, text) => (font.layout(text).advanceWidth * 100) / font.unitsPerEm

test('kerns, and counts a joined emoji once', () => {
  const font = new Typefaces().font(request)
  expect(textWidth('AV', font)).toBeLessThan(textWidth('A', font) + textWidth('V', font) - 5)
  expect(textWidth('👩‍👩‍👧', font)).toBe(textWidth('🚀', font))
})

test.each([
  ['arabic', ['مرحبا بالعالم', 'خادم قاعدة البيانات', 'تسجيل الدخول', 'إرسال الطلب', 'السلام عليكم', 'المستخدم']],
  ['hebrew', ['שלום עולם', 'מסד נתונים', 'בקשת התחברות']],
  ['devanagari', ['नमस्ते दुनिया', 'उपयोगकर्ता प्रमाणीकरण', 'डेटाबेस सर्वर']],
  ['tamil', ['வணக்கம் உலகம்', 'தரவுத்தளம்', 'பயனர் கோரிக்கை']],
  ['thai', ['สวัสดีชาวโลก', 'ฐานข้อมูลผู้ใช้', 'เข้าสู่ระบบ']],
])("leaves room for %s as a reader's Noto font shapes it", (script, labels) => {
  for (const weight of [400, 700]) {
    const noto = create(
      readFileSync(fontFile(`@fontsource/noto-sans-${script}`, `noto-sans-${script}-${script}-${weight}-normal`)),
    )
    const font = new Typefaces().font({ ...request, weight })
    for (const label of labels) {
      // A label has at least 8 px of padding on each side, at 16 px: one em in all.
      expect(textWidth(label, font) + 100, label).toBeGreaterThan(shapedWidth(noto, label))
    }
  }
})

test("measures with the site's font, by weight, and names it first", async () => {
  const files = [400, 700].map((weight) => fontFile('@fontsource/inter', `inter-latin-${weight}-normal`))
  const typefaces = await Typefaces.load({ family: 'Inter', files })
  for (const [index, weight] of [400, 700].entries()) {
    const font = typefaces.font({ ...request, families: typefaces.defaultFamilies, weight })
    expect(textWidth('To the AVenue', font)).toBeCloseTo(
      shapedWidth(create(readFileSync(files[index])), 'To the AVenue'),
      0,
    )
    expect(font.families).toMatch(/^"Inter",Arial/)
  }
})

test('takes each weight from a variable font', async () => {
  const files = [fontFile('@fontsource-variable/inter', 'inter-latin-wght-normal')]
  const typefaces = await Typefaces.load({ family: 'Inter Variable', files })
  const bold = create(readFileSync(fontFile('@fontsource/inter', 'inter-latin-700-normal')))
  const font = typefaces.font({ ...request, families: typefaces.defaultFamilies, weight: 700 })
  expect(textWidth('Deployment', font) / shapedWidth(bold, 'Deployment')).toBeCloseTo(1, 2)
})

test('names no font that it has not measured', () => {
  expect(new Typefaces().font({ ...request, families: '"Comic Sans MS", Verdana' }).families).not.toMatch(
    /Comic|Verdana/,
  )
})

test('says which font file it cannot read', async () => {
  await expect(Typefaces.load({ family: 'X', files: [import.meta.filename] })).rejects.toThrow(import.meta.filename)
})
