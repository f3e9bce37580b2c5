declare module "querystring-es3" {
  const querystring: object;
  export default querystring;
}

declare module "url" {
  const url: object;
  export default url;
}

declare module "xml2js" {
  const xml2js: {
    parseString(xml: string, options: object, done: (error: Error | null, result: unknown) => void): void;
  };
  export default xml2js;
}
