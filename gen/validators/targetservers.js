"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"TargetServers","if":{"type":"object"},"then":{"type":["object","null"],"properties":{"target_servers":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/TargetServerConfig"}],"not":{"type":"null"}}},"targetServers":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/TargetServerConfig"}],"not":{"type":"null"}},"doNotSuggest":true}},"additionalProperties":false},"else":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/TargetServerConfig"}],"not":{"type":"null"}}},"definitions":{"TargetServerConfig":{"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"host":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"port":{"type":["integer","string"],"minimum":0,"maximum":999999999,"pattern":"^[0-9]{1,9}$"},"enabled":{"enum":[true,false,"true","false",null]},"is_enabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"isEnabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"tls_info":{"allOf":[{"$ref":"#/definitions/TlsInfo"}]},"tlsInfo":{"allOf":[{"$ref":"#/definitions/TlsInfo"}],"doNotSuggest":true},"sSLInfo":{"allOf":[{"$ref":"#/definitions/TlsInfo"}],"doNotSuggest":true},"protocol":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"description":{"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]},{"anyOf":[{"required":["host"]}]},{"anyOf":[{"required":["port"]}]}]},"TlsInfo":{"type":["object","null"],"properties":{"enabled":{"enum":[true,false,"true","false",null]},"trust_store":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"trustStore":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"client_auth_enabled":{"enum":[true,false,"true","false",null]},"clientAuthEnabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"key_store":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"keyStore":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"key_alias":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"keyAlias":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"common_name":{"allOf":[{"$ref":"#/definitions/CommonName"}]},"commonName":{"allOf":[{"$ref":"#/definitions/CommonName"}],"doNotSuggest":true},"protocols":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"ciphers":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"ignore_validation_errors":{"enum":[true,false,"true","false",null]},"ignoreValidationErrors":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"enforce":{"doNotSuggest":true}},"additionalProperties":false},"CommonName":{"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"value":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"wildcard_match":{"doNotSuggest":true},"wildcardMatch":{"doNotSuggest":true}},"additionalProperties":false},"else":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}}};
const schema7 = {"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"host":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"port":{"type":["integer","string"],"minimum":0,"maximum":999999999,"pattern":"^[0-9]{1,9}$"},"enabled":{"enum":[true,false,"true","false",null]},"is_enabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"isEnabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"tls_info":{"allOf":[{"$ref":"#/definitions/TlsInfo"}]},"tlsInfo":{"allOf":[{"$ref":"#/definitions/TlsInfo"}],"doNotSuggest":true},"sSLInfo":{"allOf":[{"$ref":"#/definitions/TlsInfo"}],"doNotSuggest":true},"protocol":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"description":{"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]},{"anyOf":[{"required":["host"]}]},{"anyOf":[{"required":["port"]}]}]};
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("^[0-9]{1,9}$", "u");
const schema8 = {"type":["object","null"],"properties":{"enabled":{"enum":[true,false,"true","false",null]},"trust_store":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"trustStore":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"client_auth_enabled":{"enum":[true,false,"true","false",null]},"clientAuthEnabled":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"key_store":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"keyStore":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"key_alias":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"keyAlias":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"common_name":{"allOf":[{"$ref":"#/definitions/CommonName"}]},"commonName":{"allOf":[{"$ref":"#/definitions/CommonName"}],"doNotSuggest":true},"protocols":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"ciphers":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"ignore_validation_errors":{"enum":[true,false,"true","false",null]},"ignoreValidationErrors":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"enforce":{"doNotSuggest":true}},"additionalProperties":false};
const schema9 = {"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"value":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"wildcard_match":{"doNotSuggest":true},"wildcardMatch":{"doNotSuggest":true}},"additionalProperties":false},"else":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}};

function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = true;
const _errs1 = errors;
if(!(data && typeof data == "object" && !Array.isArray(data))){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs1 === errors;
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs3 = errors;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err1 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: schema9.then.type},schema:schema9.then.type,parentSchema:schema9.then,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!(((key0 === "value") || (key0 === "wildcard_match")) || (key0 === "wildcardMatch"))){
const err2 = {instancePath,schemaPath:"#/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema9.then,data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.value !== undefined){
let data0 = data.value;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err3 = {instancePath:instancePath+"/value",schemaPath:"#/then/properties/value/type",keyword:"type",params:{type: schema9.then.properties.value.type},schema:schema9.then.properties.value.type,parentSchema:schema9.then.properties.value,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err4 = {instancePath:instancePath+"/value",schemaPath:"#/then/properties/value/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.value,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err5 = {instancePath:instancePath+"/value",schemaPath:"#/then/properties/value/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.value,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
for(const key1 in data0){
if(errors > 5000) break;
let data1 = data0[key1];
if(data1 !== null){
const err6 = {instancePath:instancePath+"/value/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/value/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.then.properties.value.additionalProperties.type,parentSchema:schema9.then.properties.value.additionalProperties,data:data1};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
}
}
var _valid0 = _errs3 === errors;
valid0 = _valid0;
ifClause0 = "then";
}
else {
const _errs11 = errors;
if(((((typeof data !== "string") && (!(typeof data == "number"))) && (typeof data !== "boolean")) && (!(data && typeof data == "object" && !Array.isArray(data)))) && (data !== null)){
const err7 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: schema9.else.type},schema:schema9.else.type,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(Object.keys(data).length > 1){
const err8 = {instancePath,schemaPath:"#/else/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(Object.keys(data).length < 1){
const err9 = {instancePath,schemaPath:"#/else/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
for(const key2 in data){
if(errors > 5000) break;
let data2 = data[key2];
if(data2 !== null){
const err10 = {instancePath:instancePath+"/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/else/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.else.additionalProperties.type,parentSchema:schema9.else.additionalProperties,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
var _valid0 = _errs11 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err11 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},schema:schema9.if,parentSchema:schema9,data};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate24.errors = vErrors;
return errors === 0;
}


function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema8.type},schema:schema8.type,parentSchema:schema8,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!(func2.call(schema8.properties, key0))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema8,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.enabled !== undefined){
let data0 = data.enabled;
if(!(((((data0 === true) || (data0 === false)) || (data0 === "true")) || (data0 === "false")) || (data0 === null))){
const err2 = {instancePath:instancePath+"/enabled",schemaPath:"#/properties/enabled/enum",keyword:"enum",params:{allowedValues: schema8.properties.enabled.enum},schema:schema8.properties.enabled.enum,parentSchema:schema8.properties.enabled,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.trust_store !== undefined){
let data1 = data.trust_store;
if(((((typeof data1 !== "string") && (!(typeof data1 == "number"))) && (typeof data1 !== "boolean")) && (!(data1 && typeof data1 == "object" && !Array.isArray(data1)))) && (data1 !== null)){
const err3 = {instancePath:instancePath+"/trust_store",schemaPath:"#/properties/trust_store/type",keyword:"type",params:{type: schema8.properties.trust_store.type},schema:schema8.properties.trust_store.type,parentSchema:schema8.properties.trust_store,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
if(Object.keys(data1).length > 1){
const err4 = {instancePath:instancePath+"/trust_store",schemaPath:"#/properties/trust_store/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.trust_store,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(Object.keys(data1).length < 1){
const err5 = {instancePath:instancePath+"/trust_store",schemaPath:"#/properties/trust_store/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.trust_store,data:data1};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
for(const key1 in data1){
if(errors > 5000) break;
let data2 = data1[key1];
if(data2 !== null){
const err6 = {instancePath:instancePath+"/trust_store/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/trust_store/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.trust_store.additionalProperties.type,parentSchema:schema8.properties.trust_store.additionalProperties,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
}
if(data.trustStore !== undefined){
let data3 = data.trustStore;
if(((((typeof data3 !== "string") && (!(typeof data3 == "number"))) && (typeof data3 !== "boolean")) && (!(data3 && typeof data3 == "object" && !Array.isArray(data3)))) && (data3 !== null)){
const err7 = {instancePath:instancePath+"/trustStore",schemaPath:"#/properties/trustStore/type",keyword:"type",params:{type: schema8.properties.trustStore.type},schema:schema8.properties.trustStore.type,parentSchema:schema8.properties.trustStore,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
if(Object.keys(data3).length > 1){
const err8 = {instancePath:instancePath+"/trustStore",schemaPath:"#/properties/trustStore/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.trustStore,data:data3};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(Object.keys(data3).length < 1){
const err9 = {instancePath:instancePath+"/trustStore",schemaPath:"#/properties/trustStore/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.trustStore,data:data3};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
for(const key2 in data3){
if(errors > 5000) break;
let data4 = data3[key2];
if(data4 !== null){
const err10 = {instancePath:instancePath+"/trustStore/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/trustStore/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.trustStore.additionalProperties.type,parentSchema:schema8.properties.trustStore.additionalProperties,data:data4};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
}
if(data.client_auth_enabled !== undefined){
let data5 = data.client_auth_enabled;
if(!(((((data5 === true) || (data5 === false)) || (data5 === "true")) || (data5 === "false")) || (data5 === null))){
const err11 = {instancePath:instancePath+"/client_auth_enabled",schemaPath:"#/properties/client_auth_enabled/enum",keyword:"enum",params:{allowedValues: schema8.properties.client_auth_enabled.enum},schema:schema8.properties.client_auth_enabled.enum,parentSchema:schema8.properties.client_auth_enabled,data:data5};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.clientAuthEnabled !== undefined){
let data6 = data.clientAuthEnabled;
if(!(((((data6 === true) || (data6 === false)) || (data6 === "true")) || (data6 === "false")) || (data6 === null))){
const err12 = {instancePath:instancePath+"/clientAuthEnabled",schemaPath:"#/properties/clientAuthEnabled/enum",keyword:"enum",params:{allowedValues: schema8.properties.clientAuthEnabled.enum},schema:schema8.properties.clientAuthEnabled.enum,parentSchema:schema8.properties.clientAuthEnabled,data:data6};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.key_store !== undefined){
let data7 = data.key_store;
if(((((typeof data7 !== "string") && (!(typeof data7 == "number"))) && (typeof data7 !== "boolean")) && (!(data7 && typeof data7 == "object" && !Array.isArray(data7)))) && (data7 !== null)){
const err13 = {instancePath:instancePath+"/key_store",schemaPath:"#/properties/key_store/type",keyword:"type",params:{type: schema8.properties.key_store.type},schema:schema8.properties.key_store.type,parentSchema:schema8.properties.key_store,data:data7};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
if(Object.keys(data7).length > 1){
const err14 = {instancePath:instancePath+"/key_store",schemaPath:"#/properties/key_store/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key_store,data:data7};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(Object.keys(data7).length < 1){
const err15 = {instancePath:instancePath+"/key_store",schemaPath:"#/properties/key_store/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key_store,data:data7};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
for(const key3 in data7){
if(errors > 5000) break;
let data8 = data7[key3];
if(data8 !== null){
const err16 = {instancePath:instancePath+"/key_store/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/key_store/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.key_store.additionalProperties.type,parentSchema:schema8.properties.key_store.additionalProperties,data:data8};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
}
if(data.keyStore !== undefined){
let data9 = data.keyStore;
if(((((typeof data9 !== "string") && (!(typeof data9 == "number"))) && (typeof data9 !== "boolean")) && (!(data9 && typeof data9 == "object" && !Array.isArray(data9)))) && (data9 !== null)){
const err17 = {instancePath:instancePath+"/keyStore",schemaPath:"#/properties/keyStore/type",keyword:"type",params:{type: schema8.properties.keyStore.type},schema:schema8.properties.keyStore.type,parentSchema:schema8.properties.keyStore,data:data9};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(data9 && typeof data9 == "object" && !Array.isArray(data9)){
if(Object.keys(data9).length > 1){
const err18 = {instancePath:instancePath+"/keyStore",schemaPath:"#/properties/keyStore/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.keyStore,data:data9};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(Object.keys(data9).length < 1){
const err19 = {instancePath:instancePath+"/keyStore",schemaPath:"#/properties/keyStore/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.keyStore,data:data9};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
for(const key4 in data9){
if(errors > 5000) break;
let data10 = data9[key4];
if(data10 !== null){
const err20 = {instancePath:instancePath+"/keyStore/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/keyStore/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.keyStore.additionalProperties.type,parentSchema:schema8.properties.keyStore.additionalProperties,data:data10};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
}
if(data.key_alias !== undefined){
let data11 = data.key_alias;
if(((((typeof data11 !== "string") && (!(typeof data11 == "number"))) && (typeof data11 !== "boolean")) && (!(data11 && typeof data11 == "object" && !Array.isArray(data11)))) && (data11 !== null)){
const err21 = {instancePath:instancePath+"/key_alias",schemaPath:"#/properties/key_alias/type",keyword:"type",params:{type: schema8.properties.key_alias.type},schema:schema8.properties.key_alias.type,parentSchema:schema8.properties.key_alias,data:data11};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
if(Object.keys(data11).length > 1){
const err22 = {instancePath:instancePath+"/key_alias",schemaPath:"#/properties/key_alias/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key_alias,data:data11};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(Object.keys(data11).length < 1){
const err23 = {instancePath:instancePath+"/key_alias",schemaPath:"#/properties/key_alias/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key_alias,data:data11};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
for(const key5 in data11){
if(errors > 5000) break;
let data12 = data11[key5];
if(data12 !== null){
const err24 = {instancePath:instancePath+"/key_alias/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/key_alias/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.key_alias.additionalProperties.type,parentSchema:schema8.properties.key_alias.additionalProperties,data:data12};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
}
}
if(data.keyAlias !== undefined){
let data13 = data.keyAlias;
if(((((typeof data13 !== "string") && (!(typeof data13 == "number"))) && (typeof data13 !== "boolean")) && (!(data13 && typeof data13 == "object" && !Array.isArray(data13)))) && (data13 !== null)){
const err25 = {instancePath:instancePath+"/keyAlias",schemaPath:"#/properties/keyAlias/type",keyword:"type",params:{type: schema8.properties.keyAlias.type},schema:schema8.properties.keyAlias.type,parentSchema:schema8.properties.keyAlias,data:data13};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
if(Object.keys(data13).length > 1){
const err26 = {instancePath:instancePath+"/keyAlias",schemaPath:"#/properties/keyAlias/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.keyAlias,data:data13};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(Object.keys(data13).length < 1){
const err27 = {instancePath:instancePath+"/keyAlias",schemaPath:"#/properties/keyAlias/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.keyAlias,data:data13};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
for(const key6 in data13){
if(errors > 5000) break;
let data14 = data13[key6];
if(data14 !== null){
const err28 = {instancePath:instancePath+"/keyAlias/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/keyAlias/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.keyAlias.additionalProperties.type,parentSchema:schema8.properties.keyAlias.additionalProperties,data:data14};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
}
}
if(data.common_name !== undefined){
if(!(validate24(data.common_name, {instancePath:instancePath+"/common_name",parentData:data,parentDataProperty:"common_name",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
if(data.commonName !== undefined){
if(!(validate24(data.commonName, {instancePath:instancePath+"/commonName",parentData:data,parentDataProperty:"commonName",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
if(data.protocols !== undefined){
let data17 = data.protocols;
if((!(Array.isArray(data17))) && (data17 !== null)){
const err29 = {instancePath:instancePath+"/protocols",schemaPath:"#/properties/protocols/type",keyword:"type",params:{type: schema8.properties.protocols.type},schema:schema8.properties.protocols.type,parentSchema:schema8.properties.protocols,data:data17};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(Array.isArray(data17)){
const len0 = data17.length;
for(let i0=0; i0<len0; i0++){
if(errors > 5000) break;
let data18 = data17[i0];
if((((typeof data18 !== "string") && (!(typeof data18 == "number"))) && (typeof data18 !== "boolean")) && (!(data18 && typeof data18 == "object" && !Array.isArray(data18)))){
const err30 = {instancePath:instancePath+"/protocols/" + i0,schemaPath:"#/properties/protocols/items/type",keyword:"type",params:{type: schema8.properties.protocols.items.type},schema:schema8.properties.protocols.items.type,parentSchema:schema8.properties.protocols.items,data:data18};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
if(Object.keys(data18).length > 1){
const err31 = {instancePath:instancePath+"/protocols/" + i0,schemaPath:"#/properties/protocols/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.protocols.items,data:data18};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
if(Object.keys(data18).length < 1){
const err32 = {instancePath:instancePath+"/protocols/" + i0,schemaPath:"#/properties/protocols/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.protocols.items,data:data18};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
for(const key7 in data18){
if(errors > 5000) break;
let data19 = data18[key7];
if(data19 !== null){
const err33 = {instancePath:instancePath+"/protocols/" + i0+"/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/protocols/items/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.protocols.items.additionalProperties.type,parentSchema:schema8.properties.protocols.items.additionalProperties,data:data19};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
}
}
}
}
if(data.ciphers !== undefined){
let data20 = data.ciphers;
if((!(Array.isArray(data20))) && (data20 !== null)){
const err34 = {instancePath:instancePath+"/ciphers",schemaPath:"#/properties/ciphers/type",keyword:"type",params:{type: schema8.properties.ciphers.type},schema:schema8.properties.ciphers.type,parentSchema:schema8.properties.ciphers,data:data20};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
if(Array.isArray(data20)){
const len1 = data20.length;
for(let i1=0; i1<len1; i1++){
if(errors > 5000) break;
let data21 = data20[i1];
if((((typeof data21 !== "string") && (!(typeof data21 == "number"))) && (typeof data21 !== "boolean")) && (!(data21 && typeof data21 == "object" && !Array.isArray(data21)))){
const err35 = {instancePath:instancePath+"/ciphers/" + i1,schemaPath:"#/properties/ciphers/items/type",keyword:"type",params:{type: schema8.properties.ciphers.items.type},schema:schema8.properties.ciphers.items.type,parentSchema:schema8.properties.ciphers.items,data:data21};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
if(Object.keys(data21).length > 1){
const err36 = {instancePath:instancePath+"/ciphers/" + i1,schemaPath:"#/properties/ciphers/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.ciphers.items,data:data21};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if(Object.keys(data21).length < 1){
const err37 = {instancePath:instancePath+"/ciphers/" + i1,schemaPath:"#/properties/ciphers/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.ciphers.items,data:data21};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
for(const key8 in data21){
if(errors > 5000) break;
let data22 = data21[key8];
if(data22 !== null){
const err38 = {instancePath:instancePath+"/ciphers/" + i1+"/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/ciphers/items/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.ciphers.items.additionalProperties.type,parentSchema:schema8.properties.ciphers.items.additionalProperties,data:data22};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
}
}
}
}
if(data.ignore_validation_errors !== undefined){
let data23 = data.ignore_validation_errors;
if(!(((((data23 === true) || (data23 === false)) || (data23 === "true")) || (data23 === "false")) || (data23 === null))){
const err39 = {instancePath:instancePath+"/ignore_validation_errors",schemaPath:"#/properties/ignore_validation_errors/enum",keyword:"enum",params:{allowedValues: schema8.properties.ignore_validation_errors.enum},schema:schema8.properties.ignore_validation_errors.enum,parentSchema:schema8.properties.ignore_validation_errors,data:data23};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
if(data.ignoreValidationErrors !== undefined){
let data24 = data.ignoreValidationErrors;
if(!(((((data24 === true) || (data24 === false)) || (data24 === "true")) || (data24 === "false")) || (data24 === null))){
const err40 = {instancePath:instancePath+"/ignoreValidationErrors",schemaPath:"#/properties/ignoreValidationErrors/enum",keyword:"enum",params:{allowedValues: schema8.properties.ignoreValidationErrors.enum},schema:schema8.properties.ignoreValidationErrors.enum,parentSchema:schema8.properties.ignoreValidationErrors,data:data24};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
}
validate23.errors = vErrors;
return errors === 0;
}


function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema7.type},schema:schema7.type,parentSchema:schema7,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
const _errs2 = errors;
let valid1 = false;
const _errs3 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "name"},schema:schema7.allOf[0].anyOf[0].required,parentSchema:schema7.allOf[0].anyOf[0],data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs3 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const err2 = {instancePath,schemaPath:"#/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema7.allOf[0].anyOf,parentSchema:schema7.allOf[0],data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
else {
errors = _errs2;
if(vErrors !== null){
if(_errs2){
vErrors.length = _errs2;
}
else {
vErrors = null;
}
}
}
const _errs5 = errors;
let valid2 = false;
const _errs6 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.host === undefined){
const err3 = {instancePath,schemaPath:"#/allOf/1/anyOf/0/required",keyword:"required",params:{missingProperty: "host"},schema:schema7.allOf[1].anyOf[0].required,parentSchema:schema7.allOf[1].anyOf[0],data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
var _valid1 = _errs6 === errors;
valid2 = valid2 || _valid1;
if(!valid2){
const err4 = {instancePath,schemaPath:"#/allOf/1/anyOf",keyword:"anyOf",params:{},schema:schema7.allOf[1].anyOf,parentSchema:schema7.allOf[1],data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
else {
errors = _errs5;
if(vErrors !== null){
if(_errs5){
vErrors.length = _errs5;
}
else {
vErrors = null;
}
}
}
const _errs8 = errors;
let valid3 = false;
const _errs9 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.port === undefined){
const err5 = {instancePath,schemaPath:"#/allOf/2/anyOf/0/required",keyword:"required",params:{missingProperty: "port"},schema:schema7.allOf[2].anyOf[0].required,parentSchema:schema7.allOf[2].anyOf[0],data};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
var _valid2 = _errs9 === errors;
valid3 = valid3 || _valid2;
if(!valid3){
const err6 = {instancePath,schemaPath:"#/allOf/2/anyOf",keyword:"anyOf",params:{},schema:schema7.allOf[2].anyOf,parentSchema:schema7.allOf[2],data};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
else {
errors = _errs8;
if(vErrors !== null){
if(_errs8){
vErrors.length = _errs8;
}
else {
vErrors = null;
}
}
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!(func2.call(schema7.properties, key0))){
const err7 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7,data};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err8 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema7.properties.name.type},schema:schema7.properties.name.type,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err9 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err10 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
for(const key1 in data0){
if(errors > 5000) break;
let data1 = data0[key1];
if(data1 !== null){
const err11 = {instancePath:instancePath+"/name/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/name/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.name.additionalProperties.type,parentSchema:schema7.properties.name.additionalProperties,data:data1};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
}
if(data.host !== undefined){
let data2 = data.host;
if((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))){
const err12 = {instancePath:instancePath+"/host",schemaPath:"#/properties/host/type",keyword:"type",params:{type: schema7.properties.host.type},schema:schema7.properties.host.type,parentSchema:schema7.properties.host,data:data2};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
if(Object.keys(data2).length > 1){
const err13 = {instancePath:instancePath+"/host",schemaPath:"#/properties/host/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.host,data:data2};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err14 = {instancePath:instancePath+"/host",schemaPath:"#/properties/host/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.host,data:data2};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
for(const key2 in data2){
if(errors > 5000) break;
let data3 = data2[key2];
if(data3 !== null){
const err15 = {instancePath:instancePath+"/host/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/host/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.host.additionalProperties.type,parentSchema:schema7.properties.host.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
}
if(data.port !== undefined){
let data4 = data.port;
if((!((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4)))) && (typeof data4 !== "string")){
const err16 = {instancePath:instancePath+"/port",schemaPath:"#/properties/port/type",keyword:"type",params:{type: schema7.properties.port.type},schema:schema7.properties.port.type,parentSchema:schema7.properties.port,data:data4};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(typeof data4 == "number"){
if(data4 > 999999999 || isNaN(data4)){
const err17 = {instancePath:instancePath+"/port",schemaPath:"#/properties/port/maximum",keyword:"maximum",params:{comparison: "<=", limit: 999999999},schema:999999999,parentSchema:schema7.properties.port,data:data4};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(data4 < 0 || isNaN(data4)){
const err18 = {instancePath:instancePath+"/port",schemaPath:"#/properties/port/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema7.properties.port,data:data4};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
const err19 = {instancePath:instancePath+"/port",schemaPath:"#/properties/port/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,9}$"},schema:"^[0-9]{1,9}$",parentSchema:schema7.properties.port,data:data4};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
if(data.enabled !== undefined){
let data5 = data.enabled;
if(!(((((data5 === true) || (data5 === false)) || (data5 === "true")) || (data5 === "false")) || (data5 === null))){
const err20 = {instancePath:instancePath+"/enabled",schemaPath:"#/properties/enabled/enum",keyword:"enum",params:{allowedValues: schema7.properties.enabled.enum},schema:schema7.properties.enabled.enum,parentSchema:schema7.properties.enabled,data:data5};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
if(data.is_enabled !== undefined){
let data6 = data.is_enabled;
if(!(((((data6 === true) || (data6 === false)) || (data6 === "true")) || (data6 === "false")) || (data6 === null))){
const err21 = {instancePath:instancePath+"/is_enabled",schemaPath:"#/properties/is_enabled/enum",keyword:"enum",params:{allowedValues: schema7.properties.is_enabled.enum},schema:schema7.properties.is_enabled.enum,parentSchema:schema7.properties.is_enabled,data:data6};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data.isEnabled !== undefined){
let data7 = data.isEnabled;
if(!(((((data7 === true) || (data7 === false)) || (data7 === "true")) || (data7 === "false")) || (data7 === null))){
const err22 = {instancePath:instancePath+"/isEnabled",schemaPath:"#/properties/isEnabled/enum",keyword:"enum",params:{allowedValues: schema7.properties.isEnabled.enum},schema:schema7.properties.isEnabled.enum,parentSchema:schema7.properties.isEnabled,data:data7};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data.tls_info !== undefined){
if(!(validate23(data.tls_info, {instancePath:instancePath+"/tls_info",parentData:data,parentDataProperty:"tls_info",rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
}
if(data.tlsInfo !== undefined){
if(!(validate23(data.tlsInfo, {instancePath:instancePath+"/tlsInfo",parentData:data,parentDataProperty:"tlsInfo",rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
}
if(data.sSLInfo !== undefined){
if(!(validate23(data.sSLInfo, {instancePath:instancePath+"/sSLInfo",parentData:data,parentDataProperty:"sSLInfo",rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
}
if(data.protocol !== undefined){
let data11 = data.protocol;
if(((((typeof data11 !== "string") && (!(typeof data11 == "number"))) && (typeof data11 !== "boolean")) && (!(data11 && typeof data11 == "object" && !Array.isArray(data11)))) && (data11 !== null)){
const err23 = {instancePath:instancePath+"/protocol",schemaPath:"#/properties/protocol/type",keyword:"type",params:{type: schema7.properties.protocol.type},schema:schema7.properties.protocol.type,parentSchema:schema7.properties.protocol,data:data11};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
if(Object.keys(data11).length > 1){
const err24 = {instancePath:instancePath+"/protocol",schemaPath:"#/properties/protocol/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.protocol,data:data11};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if(Object.keys(data11).length < 1){
const err25 = {instancePath:instancePath+"/protocol",schemaPath:"#/properties/protocol/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.protocol,data:data11};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
for(const key3 in data11){
if(errors > 5000) break;
let data12 = data11[key3];
if(data12 !== null){
const err26 = {instancePath:instancePath+"/protocol/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/protocol/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.protocol.additionalProperties.type,parentSchema:schema7.properties.protocol.additionalProperties,data:data12};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
}
}
validate22.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = true;
const _errs1 = errors;
if(!(data && typeof data == "object" && !Array.isArray(data))){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs1 === errors;
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
let ifClause0;
if(_valid0){
const _errs3 = errors;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err1 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: schema6.then.type},schema:schema6.then.type,parentSchema:schema6.then,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!((key0 === "target_servers") || (key0 === "targetServers"))){
const err2 = {instancePath,schemaPath:"#/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema6.then,data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.target_servers !== undefined){
let data0 = data.target_servers;
if((!(Array.isArray(data0))) && (data0 !== null)){
const err3 = {instancePath:instancePath+"/target_servers",schemaPath:"#/then/properties/target_servers/type",keyword:"type",params:{type: schema6.then.properties.target_servers.type},schema:schema6.then.properties.target_servers.type,parentSchema:schema6.then.properties.target_servers,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(errors > 5000) break;
let data1 = data0[i0];
const _errs9 = errors;
const _errs10 = errors;
if(data1 !== null){
const err4 = {};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
var valid4 = _errs10 === errors;
if(valid4){
const err5 = {instancePath:instancePath+"/target_servers/" + i0,schemaPath:"#/then/properties/target_servers/items/not",keyword:"not",params:{},schema:schema6.then.properties.target_servers.items.not,parentSchema:schema6.then.properties.target_servers.items,data:data1};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
else {
errors = _errs9;
if(vErrors !== null){
if(_errs9){
vErrors.length = _errs9;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data1, {instancePath:instancePath+"/target_servers/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
if(data.targetServers !== undefined){
let data2 = data.targetServers;
if((!(Array.isArray(data2))) && (data2 !== null)){
const err6 = {instancePath:instancePath+"/targetServers",schemaPath:"#/then/properties/targetServers/type",keyword:"type",params:{type: schema6.then.properties.targetServers.type},schema:schema6.then.properties.targetServers.type,parentSchema:schema6.then.properties.targetServers,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(errors > 5000) break;
let data3 = data2[i1];
const _errs16 = errors;
const _errs17 = errors;
if(data3 !== null){
const err7 = {};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
var valid8 = _errs17 === errors;
if(valid8){
const err8 = {instancePath:instancePath+"/targetServers/" + i1,schemaPath:"#/then/properties/targetServers/items/not",keyword:"not",params:{},schema:schema6.then.properties.targetServers.items.not,parentSchema:schema6.then.properties.targetServers.items,data:data3};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
else {
errors = _errs16;
if(vErrors !== null){
if(_errs16){
vErrors.length = _errs16;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data3, {instancePath:instancePath+"/targetServers/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
}
var _valid0 = _errs3 === errors;
valid0 = _valid0;
ifClause0 = "then";
}
else {
const _errs20 = errors;
if((!(Array.isArray(data))) && (data !== null)){
const err9 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: schema6.else.type},schema:schema6.else.type,parentSchema:schema6.else,data};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Array.isArray(data)){
const len2 = data.length;
for(let i2=0; i2<len2; i2++){
if(errors > 5000) break;
let data4 = data[i2];
const _errs23 = errors;
const _errs24 = errors;
if(data4 !== null){
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var valid12 = _errs24 === errors;
if(valid12){
const err11 = {instancePath:instancePath+"/" + i2,schemaPath:"#/else/items/not",keyword:"not",params:{},schema:schema6.else.items.not,parentSchema:schema6.else.items,data:data4};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
else {
errors = _errs23;
if(vErrors !== null){
if(_errs23){
vErrors.length = _errs23;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data4, {instancePath:instancePath+"/" + i2,parentData:data,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
var _valid0 = _errs20 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err12 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},schema:schema6.if,parentSchema:schema6,data};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
validate21.errors = vErrors;
return errors === 0;
}

