declare module 'svg-to-pdfkit' {
  interface Options {
    width: number
    height: number
    assumePt: boolean
    fontCallback(family: string): string
    warningCallback(warning: string): void
  }
  export default function drawSvg(
    document: PDFKit.PDFDocument,
    svg: string,
    x: number,
    y: number,
    options: Options,
  ): void
}
