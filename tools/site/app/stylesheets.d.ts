// The bundler collects imported stylesheets into one file.
declare module "*.css";
