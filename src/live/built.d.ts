// Modules that scripts/bundle-live.mjs makes.
declare module "tuul:files" {
  const texts: Record<string, string>;
  export default texts;
}
declare module "tuul:types" {
  const texts: Record<string, string>;
  export default texts;
}
