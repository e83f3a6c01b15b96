// Generated from schema/ by `npm run generate`. Do not edit.
"use strict";module.exports=validate0,module.exports.default=validate0;const schema0={$schema:"https://json-schema.org/draft/2020-12/schema",$id:"sources.schema.json",title:"SourceList",description:"What import re\
ads when it is given no source: cards/sources.json.",type:"array",items:{description:"A URL, or a path from the folder that holds cards/.",type:"string",minLength:1},uniqueItems:!0};function validate0(r,{
instancePath:i="",parentData:u,parentDataProperty:f,rootData:p=r,dynamicAnchors:d={}}={}){let l=null,s=0;const n=validate0.evaluated;if(n.dynamicProps&&(n.props=void 0),n.dynamicItems&&(n.items=void 0),
s===0)if(Array.isArray(r)){var m=!0;const c=r.length;for(let e=0;e<c;e++){let a=r[e];const t=s;if(s===t)if(typeof a=="string"){if(a.length<1)return validate0.errors=[{instancePath:i+"/"+e,schemaPath:"\
#/items/minLength",keyword:"minLength",params:{limit:1}}],!1}else return validate0.errors=[{instancePath:i+"/"+e,schemaPath:"#/items/type",keyword:"type",params:{type:"string"}}],!1;var m=t===s;if(!m)
break}if(m){let e=r.length,a;if(e>1){const t={};for(;e--;){let o=r[e];if(typeof o=="string"){if(typeof t[o]=="number"){return a=t[o],validate0.errors=[{instancePath:i,schemaPath:"#/uniqueItems",keyword:"\
uniqueItems",params:{i:e,j:a}}],!1;break}t[o]=e}}}}}else return validate0.errors=[{instancePath:i,schemaPath:"#/type",keyword:"type",params:{type:"array"}}],!1;return validate0.errors=l,s===0}validate0.
evaluated={items:!0,dynamicProps:!1,dynamicItems:!1};
