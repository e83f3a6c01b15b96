// Generated from schema/ by `npm run generate`. Do not edit.
"use strict";module.exports=validate0,module.exports.default=validate0;const schema0={$schema:"https://json-schema.org/draft/2020-12/schema",$id:"redirects.schema.json",title:"Redirects",description:"Variant ids t\
hat were merged or moved, each with the id of the card's file today: cards/redirects.json, and redirects.json in a bundle.",type:"object",additionalProperties:{description:"A variant id: the card file\
's path under cards/ without its extension.",type:"string",pattern:"^[^./\\\\][^/\\\\]*(/[^./\\\\][^/\\\\]*){2}$",examples:["sv3-5/en-US/025_ph"]}},pattern0=new RegExp("^[^./\\\\][^/\\\\]*(/[^./\\\\][^/\\\\]*\
){2}$","u");function validate0(e,{instancePath:a="",parentData:d,parentDataProperty:c,rootData:l=e,dynamicAnchors:f={}}={}){let o=null,r=0;const t=validate0.evaluated;if(t.dynamicProps&&(t.props=void 0),
t.dynamicItems&&(t.items=void 0),r===0)if(e&&typeof e=="object"&&!Array.isArray(e))for(const s in e){let i=e[s];const n=r;if(r===n)if(typeof i=="string"){if(!pattern0.test(i))return validate0.errors=[
{instancePath:a+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^[^./\\\\][^/\\\\]*(/[^./\\\\][^/\\\\]*){2}$"}}],!1}else return validate0.
errors=[{instancePath:a+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/additionalProperties/type",keyword:"type",params:{type:"string"}}],!1;var p=n===r;if(!p)break}else return validate0.errors=
[{instancePath:a,schemaPath:"#/type",keyword:"type",params:{type:"object"}}],!1;return validate0.errors=o,r===0}validate0.evaluated={props:!0,dynamicProps:!1,dynamicItems:!1};
