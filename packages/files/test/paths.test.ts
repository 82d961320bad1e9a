import { describe, expect, test, vi } from 'vitest'

async function pathsOn(system: 'win32' | 'posix') {
  vi.resetModules()
  vi.doMock('node:path', async (original) => ({ default: (await original())[system] }))
  return import('../src/paths.ts')
}

describe('isInside', () => {
  test.each([
    ['win32', 'C:\\out', 'C:\\out\\a', true],
    ['win32', 'C:\\out', 'c:/OUT/a', true],
    ['win32', 'C:\\out', 'C:\\out', true],
    ['win32', 'C:\\out', 'C:\\out\\..a', true],
    ['win32', 'C:\\', 'C:\\a', true],
    ['win32', 'C:\\out', 'D:\\out\\a', false],
    ['win32', 'C:\\out', '\\\\nas\\out\\a', false],
    ['win32', 'C:\\out', 'C:\\outer', false],
    ['win32', 'C:\\out', 'C:\\', false],
    ['posix', '/', '/a', true],
    ['posix', '/out', '/out/..a/b', true],
    ['posix', '/out', '/OUT/a', false],
    ['posix', '/out', '/out/../a', false],
  ])('on %s, %s and %s give %s', async (system, folder, file, expected) => {
    expect((await pathsOn(system)).isInside(folder, file)).toBe(expected)
  })
})

test('case tells two paths apart, except on Windows', async () => {
  expect((await pathsOn('win32')).isSamePath('C:\\Site\\', 'c:/site')).toBe(true)
  expect((await pathsOn('posix')).isSamePath('/Site', '/site')).toBe(false)
})
