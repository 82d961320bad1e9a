// The build puts the minified text here.
declare module '*.css' {
  const text: string
  export default text
}
