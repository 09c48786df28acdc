"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"DeveloperApps","if":{"type":"object"},"then":{"type":["object","null"],"properties":{"app":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/DeveloperApp"}],"not":{"type":"null"}}}},"additionalProperties":false},"else":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/DeveloperApp"}],"not":{"type":"null"}}},"definitions":{"DeveloperApp":{"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"api_products":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"apiProducts":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"doNotSuggest":true},"credentials":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/AppCredential"}],"not":{"type":"null"}}},"app_family":{"doNotSuggest":true},"appFamily":{"doNotSuggest":true},"app_id":{"doNotSuggest":true},"appId":{"doNotSuggest":true},"attributes":{"doNotSuggest":true},"callback_url":{"doNotSuggest":true},"callbackUrl":{"doNotSuggest":true},"created_at":{"doNotSuggest":true},"createdAt":{"doNotSuggest":true},"created_by":{"doNotSuggest":true},"createdBy":{"doNotSuggest":true},"developer_email":{"doNotSuggest":true},"developerEmail":{"doNotSuggest":true},"developer_id":{"doNotSuggest":true},"developerId":{"doNotSuggest":true},"display_name":{"doNotSuggest":true},"displayName":{"doNotSuggest":true},"expiry_type":{"doNotSuggest":true},"expiryType":{"doNotSuggest":true},"key_expires_in":{"doNotSuggest":true},"keyExpiresIn":{"doNotSuggest":true},"last_modified_at":{"doNotSuggest":true},"lastModifiedAt":{"doNotSuggest":true},"last_modified_by":{"doNotSuggest":true},"lastModifiedBy":{"doNotSuggest":true},"scopes":{"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]},"AppCredential":{"type":["object","null"],"properties":{"consumer_key":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"consumerKey":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"consumer_key_sha256":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"consumerKeySha256":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"expires_at":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"expiresAt":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"api_products":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/CredentialProduct"}],"not":{"type":"null"}}},"apiProducts":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/CredentialProduct"}],"not":{"type":"null"}},"doNotSuggest":true},"attributes":{"doNotSuggest":true},"consumer_secret":{"doNotSuggest":true},"consumerSecret":{"doNotSuggest":true},"issued_at":{"doNotSuggest":true},"issuedAt":{"doNotSuggest":true},"scopes":{"doNotSuggest":true}},"additionalProperties":false},"CredentialProduct":{"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"apiproduct":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["apiproduct"]}]}]},"else":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}}};
const schema7 = {"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"api_products":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"apiProducts":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"doNotSuggest":true},"credentials":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/AppCredential"}],"not":{"type":"null"}}},"app_family":{"doNotSuggest":true},"appFamily":{"doNotSuggest":true},"app_id":{"doNotSuggest":true},"appId":{"doNotSuggest":true},"attributes":{"doNotSuggest":true},"callback_url":{"doNotSuggest":true},"callbackUrl":{"doNotSuggest":true},"created_at":{"doNotSuggest":true},"createdAt":{"doNotSuggest":true},"created_by":{"doNotSuggest":true},"createdBy":{"doNotSuggest":true},"developer_email":{"doNotSuggest":true},"developerEmail":{"doNotSuggest":true},"developer_id":{"doNotSuggest":true},"developerId":{"doNotSuggest":true},"display_name":{"doNotSuggest":true},"displayName":{"doNotSuggest":true},"expiry_type":{"doNotSuggest":true},"expiryType":{"doNotSuggest":true},"key_expires_in":{"doNotSuggest":true},"keyExpiresIn":{"doNotSuggest":true},"last_modified_at":{"doNotSuggest":true},"lastModifiedAt":{"doNotSuggest":true},"last_modified_by":{"doNotSuggest":true},"lastModifiedBy":{"doNotSuggest":true},"scopes":{"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]};
const func2 = Object.prototype.hasOwnProperty;
const schema8 = {"type":["object","null"],"properties":{"consumer_key":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"consumerKey":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"consumer_key_sha256":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"consumerKeySha256":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"expires_at":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"expiresAt":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"api_products":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/CredentialProduct"}],"not":{"type":"null"}}},"apiProducts":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/CredentialProduct"}],"not":{"type":"null"}},"doNotSuggest":true},"attributes":{"doNotSuggest":true},"consumer_secret":{"doNotSuggest":true},"consumerSecret":{"doNotSuggest":true},"issued_at":{"doNotSuggest":true},"issuedAt":{"doNotSuggest":true},"scopes":{"doNotSuggest":true}},"additionalProperties":false};
const schema9 = {"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"apiproduct":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"status":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["apiproduct"]}]}]},"else":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}};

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
const _errs6 = errors;
let valid2 = false;
const _errs7 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.apiproduct === undefined){
const err2 = {instancePath,schemaPath:"#/then/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "apiproduct"},schema:schema9.then.allOf[0].anyOf[0].required,parentSchema:schema9.then.allOf[0].anyOf[0],data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid1 = _errs7 === errors;
valid2 = valid2 || _valid1;
if(!valid2){
const err3 = {instancePath,schemaPath:"#/then/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema9.then.allOf[0].anyOf,parentSchema:schema9.then.allOf[0],data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
else {
errors = _errs6;
if(vErrors !== null){
if(_errs6){
vErrors.length = _errs6;
}
else {
vErrors = null;
}
}
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!((key0 === "apiproduct") || (key0 === "status"))){
const err4 = {instancePath,schemaPath:"#/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema9.then,data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.apiproduct !== undefined){
let data0 = data.apiproduct;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err5 = {instancePath:instancePath+"/apiproduct",schemaPath:"#/then/properties/apiproduct/type",keyword:"type",params:{type: schema9.then.properties.apiproduct.type},schema:schema9.then.properties.apiproduct.type,parentSchema:schema9.then.properties.apiproduct,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err6 = {instancePath:instancePath+"/apiproduct",schemaPath:"#/then/properties/apiproduct/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.apiproduct,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err7 = {instancePath:instancePath+"/apiproduct",schemaPath:"#/then/properties/apiproduct/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.apiproduct,data:data0};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
for(const key1 in data0){
if(errors > 5000) break;
let data1 = data0[key1];
if(data1 !== null){
const err8 = {instancePath:instancePath+"/apiproduct/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/apiproduct/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.then.properties.apiproduct.additionalProperties.type,parentSchema:schema9.then.properties.apiproduct.additionalProperties,data:data1};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
}
if(data.status !== undefined){
let data2 = data.status;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err9 = {instancePath:instancePath+"/status",schemaPath:"#/then/properties/status/type",keyword:"type",params:{type: schema9.then.properties.status.type},schema:schema9.then.properties.status.type,parentSchema:schema9.then.properties.status,data:data2};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
if(Object.keys(data2).length > 1){
const err10 = {instancePath:instancePath+"/status",schemaPath:"#/then/properties/status/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.status,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err11 = {instancePath:instancePath+"/status",schemaPath:"#/then/properties/status/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.then.properties.status,data:data2};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
for(const key2 in data2){
if(errors > 5000) break;
let data3 = data2[key2];
if(data3 !== null){
const err12 = {instancePath:instancePath+"/status/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/status/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.then.properties.status.additionalProperties.type,parentSchema:schema9.then.properties.status.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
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
const _errs19 = errors;
if((((typeof data !== "string") && (!(typeof data == "number"))) && (typeof data !== "boolean")) && (!(data && typeof data == "object" && !Array.isArray(data)))){
const err13 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: schema9.else.type},schema:schema9.else.type,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(Object.keys(data).length > 1){
const err14 = {instancePath,schemaPath:"#/else/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(Object.keys(data).length < 1){
const err15 = {instancePath,schemaPath:"#/else/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.else,data};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
for(const key3 in data){
if(errors > 5000) break;
let data4 = data[key3];
if(data4 !== null){
const err16 = {instancePath:instancePath+"/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/else/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.else.additionalProperties.type,parentSchema:schema9.else.additionalProperties,data:data4};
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
var _valid0 = _errs19 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err17 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},schema:schema9.if,parentSchema:schema9,data};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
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
if(data.consumer_key !== undefined){
let data0 = data.consumer_key;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/consumer_key",schemaPath:"#/properties/consumer_key/type",keyword:"type",params:{type: schema8.properties.consumer_key.type},schema:schema8.properties.consumer_key.type,parentSchema:schema8.properties.consumer_key,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err3 = {instancePath:instancePath+"/consumer_key",schemaPath:"#/properties/consumer_key/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumer_key,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err4 = {instancePath:instancePath+"/consumer_key",schemaPath:"#/properties/consumer_key/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumer_key,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
for(const key1 in data0){
if(errors > 5000) break;
let data1 = data0[key1];
if(data1 !== null){
const err5 = {instancePath:instancePath+"/consumer_key/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/consumer_key/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.consumer_key.additionalProperties.type,parentSchema:schema8.properties.consumer_key.additionalProperties,data:data1};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
}
if(data.consumerKey !== undefined){
let data2 = data.consumerKey;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err6 = {instancePath:instancePath+"/consumerKey",schemaPath:"#/properties/consumerKey/type",keyword:"type",params:{type: schema8.properties.consumerKey.type},schema:schema8.properties.consumerKey.type,parentSchema:schema8.properties.consumerKey,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
if(Object.keys(data2).length > 1){
const err7 = {instancePath:instancePath+"/consumerKey",schemaPath:"#/properties/consumerKey/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumerKey,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err8 = {instancePath:instancePath+"/consumerKey",schemaPath:"#/properties/consumerKey/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumerKey,data:data2};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
for(const key2 in data2){
if(errors > 5000) break;
let data3 = data2[key2];
if(data3 !== null){
const err9 = {instancePath:instancePath+"/consumerKey/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/consumerKey/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.consumerKey.additionalProperties.type,parentSchema:schema8.properties.consumerKey.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
if(data.consumer_key_sha256 !== undefined){
let data4 = data.consumer_key_sha256;
if(((((typeof data4 !== "string") && (!(typeof data4 == "number"))) && (typeof data4 !== "boolean")) && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))) && (data4 !== null)){
const err10 = {instancePath:instancePath+"/consumer_key_sha256",schemaPath:"#/properties/consumer_key_sha256/type",keyword:"type",params:{type: schema8.properties.consumer_key_sha256.type},schema:schema8.properties.consumer_key_sha256.type,parentSchema:schema8.properties.consumer_key_sha256,data:data4};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
if(Object.keys(data4).length > 1){
const err11 = {instancePath:instancePath+"/consumer_key_sha256",schemaPath:"#/properties/consumer_key_sha256/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumer_key_sha256,data:data4};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Object.keys(data4).length < 1){
const err12 = {instancePath:instancePath+"/consumer_key_sha256",schemaPath:"#/properties/consumer_key_sha256/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumer_key_sha256,data:data4};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
for(const key3 in data4){
if(errors > 5000) break;
let data5 = data4[key3];
if(data5 !== null){
const err13 = {instancePath:instancePath+"/consumer_key_sha256/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/consumer_key_sha256/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.consumer_key_sha256.additionalProperties.type,parentSchema:schema8.properties.consumer_key_sha256.additionalProperties,data:data5};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
if(data.consumerKeySha256 !== undefined){
let data6 = data.consumerKeySha256;
if(((((typeof data6 !== "string") && (!(typeof data6 == "number"))) && (typeof data6 !== "boolean")) && (!(data6 && typeof data6 == "object" && !Array.isArray(data6)))) && (data6 !== null)){
const err14 = {instancePath:instancePath+"/consumerKeySha256",schemaPath:"#/properties/consumerKeySha256/type",keyword:"type",params:{type: schema8.properties.consumerKeySha256.type},schema:schema8.properties.consumerKeySha256.type,parentSchema:schema8.properties.consumerKeySha256,data:data6};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
if(Object.keys(data6).length > 1){
const err15 = {instancePath:instancePath+"/consumerKeySha256",schemaPath:"#/properties/consumerKeySha256/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumerKeySha256,data:data6};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(Object.keys(data6).length < 1){
const err16 = {instancePath:instancePath+"/consumerKeySha256",schemaPath:"#/properties/consumerKeySha256/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.consumerKeySha256,data:data6};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
for(const key4 in data6){
if(errors > 5000) break;
let data7 = data6[key4];
if(data7 !== null){
const err17 = {instancePath:instancePath+"/consumerKeySha256/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/consumerKeySha256/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.consumerKeySha256.additionalProperties.type,parentSchema:schema8.properties.consumerKeySha256.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
}
if(data.status !== undefined){
let data8 = data.status;
if(((((typeof data8 !== "string") && (!(typeof data8 == "number"))) && (typeof data8 !== "boolean")) && (!(data8 && typeof data8 == "object" && !Array.isArray(data8)))) && (data8 !== null)){
const err18 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/type",keyword:"type",params:{type: schema8.properties.status.type},schema:schema8.properties.status.type,parentSchema:schema8.properties.status,data:data8};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(Object.keys(data8).length > 1){
const err19 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.status,data:data8};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(Object.keys(data8).length < 1){
const err20 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.status,data:data8};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
for(const key5 in data8){
if(errors > 5000) break;
let data9 = data8[key5];
if(data9 !== null){
const err21 = {instancePath:instancePath+"/status/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/status/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.status.additionalProperties.type,parentSchema:schema8.properties.status.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
}
if(data.expires_at !== undefined){
let data10 = data.expires_at;
if(((((typeof data10 !== "string") && (!(typeof data10 == "number"))) && (typeof data10 !== "boolean")) && (!(data10 && typeof data10 == "object" && !Array.isArray(data10)))) && (data10 !== null)){
const err22 = {instancePath:instancePath+"/expires_at",schemaPath:"#/properties/expires_at/type",keyword:"type",params:{type: schema8.properties.expires_at.type},schema:schema8.properties.expires_at.type,parentSchema:schema8.properties.expires_at,data:data10};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
if(Object.keys(data10).length > 1){
const err23 = {instancePath:instancePath+"/expires_at",schemaPath:"#/properties/expires_at/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.expires_at,data:data10};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(Object.keys(data10).length < 1){
const err24 = {instancePath:instancePath+"/expires_at",schemaPath:"#/properties/expires_at/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.expires_at,data:data10};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
for(const key6 in data10){
if(errors > 5000) break;
let data11 = data10[key6];
if(data11 !== null){
const err25 = {instancePath:instancePath+"/expires_at/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/expires_at/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.expires_at.additionalProperties.type,parentSchema:schema8.properties.expires_at.additionalProperties,data:data11};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
}
}
if(data.expiresAt !== undefined){
let data12 = data.expiresAt;
if(((((typeof data12 !== "string") && (!(typeof data12 == "number"))) && (typeof data12 !== "boolean")) && (!(data12 && typeof data12 == "object" && !Array.isArray(data12)))) && (data12 !== null)){
const err26 = {instancePath:instancePath+"/expiresAt",schemaPath:"#/properties/expiresAt/type",keyword:"type",params:{type: schema8.properties.expiresAt.type},schema:schema8.properties.expiresAt.type,parentSchema:schema8.properties.expiresAt,data:data12};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
if(Object.keys(data12).length > 1){
const err27 = {instancePath:instancePath+"/expiresAt",schemaPath:"#/properties/expiresAt/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.expiresAt,data:data12};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(Object.keys(data12).length < 1){
const err28 = {instancePath:instancePath+"/expiresAt",schemaPath:"#/properties/expiresAt/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.expiresAt,data:data12};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
for(const key7 in data12){
if(errors > 5000) break;
let data13 = data12[key7];
if(data13 !== null){
const err29 = {instancePath:instancePath+"/expiresAt/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/expiresAt/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.expiresAt.additionalProperties.type,parentSchema:schema8.properties.expiresAt.additionalProperties,data:data13};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
}
}
if(data.api_products !== undefined){
let data14 = data.api_products;
if((!(Array.isArray(data14))) && (data14 !== null)){
const err30 = {instancePath:instancePath+"/api_products",schemaPath:"#/properties/api_products/type",keyword:"type",params:{type: schema8.properties.api_products.type},schema:schema8.properties.api_products.type,parentSchema:schema8.properties.api_products,data:data14};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(Array.isArray(data14)){
const len0 = data14.length;
for(let i0=0; i0<len0; i0++){
if(errors > 5000) break;
let data15 = data14[i0];
const _errs40 = errors;
const _errs41 = errors;
if(data15 !== null){
const err31 = {};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
var valid10 = _errs41 === errors;
if(valid10){
const err32 = {instancePath:instancePath+"/api_products/" + i0,schemaPath:"#/properties/api_products/items/not",keyword:"not",params:{},schema:schema8.properties.api_products.items.not,parentSchema:schema8.properties.api_products.items,data:data15};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
else {
errors = _errs40;
if(vErrors !== null){
if(_errs40){
vErrors.length = _errs40;
}
else {
vErrors = null;
}
}
}
if(!(validate24(data15, {instancePath:instancePath+"/api_products/" + i0,parentData:data14,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
}
}
if(data.apiProducts !== undefined){
let data16 = data.apiProducts;
if((!(Array.isArray(data16))) && (data16 !== null)){
const err33 = {instancePath:instancePath+"/apiProducts",schemaPath:"#/properties/apiProducts/type",keyword:"type",params:{type: schema8.properties.apiProducts.type},schema:schema8.properties.apiProducts.type,parentSchema:schema8.properties.apiProducts,data:data16};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(Array.isArray(data16)){
const len1 = data16.length;
for(let i1=0; i1<len1; i1++){
if(errors > 5000) break;
let data17 = data16[i1];
const _errs47 = errors;
const _errs48 = errors;
if(data17 !== null){
const err34 = {};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
var valid14 = _errs48 === errors;
if(valid14){
const err35 = {instancePath:instancePath+"/apiProducts/" + i1,schemaPath:"#/properties/apiProducts/items/not",keyword:"not",params:{},schema:schema8.properties.apiProducts.items.not,parentSchema:schema8.properties.apiProducts.items,data:data17};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
else {
errors = _errs47;
if(vErrors !== null){
if(_errs47){
vErrors.length = _errs47;
}
else {
vErrors = null;
}
}
}
if(!(validate24(data17, {instancePath:instancePath+"/apiProducts/" + i1,parentData:data16,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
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
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!(func2.call(schema7.properties, key0))){
const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7,data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err4 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema7.properties.name.type},schema:schema7.properties.name.type,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err5 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err6 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.name,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
for(const key1 in data0){
if(errors > 5000) break;
let data1 = data0[key1];
if(data1 !== null){
const err7 = {instancePath:instancePath+"/name/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/name/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.name.additionalProperties.type,parentSchema:schema7.properties.name.additionalProperties,data:data1};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
}
if(data.status !== undefined){
let data2 = data.status;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err8 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/type",keyword:"type",params:{type: schema7.properties.status.type},schema:schema7.properties.status.type,parentSchema:schema7.properties.status,data:data2};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
if(Object.keys(data2).length > 1){
const err9 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.status,data:data2};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err10 = {instancePath:instancePath+"/status",schemaPath:"#/properties/status/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.status,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
for(const key2 in data2){
if(errors > 5000) break;
let data3 = data2[key2];
if(data3 !== null){
const err11 = {instancePath:instancePath+"/status/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/status/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.status.additionalProperties.type,parentSchema:schema7.properties.status.additionalProperties,data:data3};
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
if(data.api_products !== undefined){
let data4 = data.api_products;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err12 = {instancePath:instancePath+"/api_products",schemaPath:"#/properties/api_products/type",keyword:"type",params:{type: schema7.properties.api_products.type},schema:schema7.properties.api_products.type,parentSchema:schema7.properties.api_products,data:data4};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(Array.isArray(data4)){
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
if(errors > 5000) break;
let data5 = data4[i0];
if((((typeof data5 !== "string") && (!(typeof data5 == "number"))) && (typeof data5 !== "boolean")) && (!(data5 && typeof data5 == "object" && !Array.isArray(data5)))){
const err13 = {instancePath:instancePath+"/api_products/" + i0,schemaPath:"#/properties/api_products/items/type",keyword:"type",params:{type: schema7.properties.api_products.items.type},schema:schema7.properties.api_products.items.type,parentSchema:schema7.properties.api_products.items,data:data5};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
if(Object.keys(data5).length > 1){
const err14 = {instancePath:instancePath+"/api_products/" + i0,schemaPath:"#/properties/api_products/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.api_products.items,data:data5};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(Object.keys(data5).length < 1){
const err15 = {instancePath:instancePath+"/api_products/" + i0,schemaPath:"#/properties/api_products/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.api_products.items,data:data5};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
for(const key3 in data5){
if(errors > 5000) break;
let data6 = data5[key3];
if(data6 !== null){
const err16 = {instancePath:instancePath+"/api_products/" + i0+"/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/api_products/items/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.api_products.items.additionalProperties.type,parentSchema:schema7.properties.api_products.items.additionalProperties,data:data6};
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
}
}
if(data.apiProducts !== undefined){
let data7 = data.apiProducts;
if((!(Array.isArray(data7))) && (data7 !== null)){
const err17 = {instancePath:instancePath+"/apiProducts",schemaPath:"#/properties/apiProducts/type",keyword:"type",params:{type: schema7.properties.apiProducts.type},schema:schema7.properties.apiProducts.type,parentSchema:schema7.properties.apiProducts,data:data7};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(Array.isArray(data7)){
const len1 = data7.length;
for(let i1=0; i1<len1; i1++){
if(errors > 5000) break;
let data8 = data7[i1];
if((((typeof data8 !== "string") && (!(typeof data8 == "number"))) && (typeof data8 !== "boolean")) && (!(data8 && typeof data8 == "object" && !Array.isArray(data8)))){
const err18 = {instancePath:instancePath+"/apiProducts/" + i1,schemaPath:"#/properties/apiProducts/items/type",keyword:"type",params:{type: schema7.properties.apiProducts.items.type},schema:schema7.properties.apiProducts.items.type,parentSchema:schema7.properties.apiProducts.items,data:data8};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
if(Object.keys(data8).length > 1){
const err19 = {instancePath:instancePath+"/apiProducts/" + i1,schemaPath:"#/properties/apiProducts/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.apiProducts.items,data:data8};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(Object.keys(data8).length < 1){
const err20 = {instancePath:instancePath+"/apiProducts/" + i1,schemaPath:"#/properties/apiProducts/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.apiProducts.items,data:data8};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
for(const key4 in data8){
if(errors > 5000) break;
let data9 = data8[key4];
if(data9 !== null){
const err21 = {instancePath:instancePath+"/apiProducts/" + i1+"/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/apiProducts/items/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.apiProducts.items.additionalProperties.type,parentSchema:schema7.properties.apiProducts.items.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
}
}
}
if(data.credentials !== undefined){
let data10 = data.credentials;
if((!(Array.isArray(data10))) && (data10 !== null)){
const err22 = {instancePath:instancePath+"/credentials",schemaPath:"#/properties/credentials/type",keyword:"type",params:{type: schema7.properties.credentials.type},schema:schema7.properties.credentials.type,parentSchema:schema7.properties.credentials,data:data10};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(Array.isArray(data10)){
const len2 = data10.length;
for(let i2=0; i2<len2; i2++){
if(errors > 5000) break;
let data11 = data10[i2];
const _errs32 = errors;
const _errs33 = errors;
if(data11 !== null){
const err23 = {};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
var valid13 = _errs33 === errors;
if(valid13){
const err24 = {instancePath:instancePath+"/credentials/" + i2,schemaPath:"#/properties/credentials/items/not",keyword:"not",params:{},schema:schema7.properties.credentials.items.not,parentSchema:schema7.properties.credentials.items,data:data11};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
else {
errors = _errs32;
if(vErrors !== null){
if(_errs32){
vErrors.length = _errs32;
}
else {
vErrors = null;
}
}
}
if(!(validate23(data11, {instancePath:instancePath+"/credentials/" + i2,parentData:data10,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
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
if(!(key0 === "app")){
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
if(data.app !== undefined){
let data0 = data.app;
if((!(Array.isArray(data0))) && (data0 !== null)){
const err3 = {instancePath:instancePath+"/app",schemaPath:"#/then/properties/app/type",keyword:"type",params:{type: schema6.then.properties.app.type},schema:schema6.then.properties.app.type,parentSchema:schema6.then.properties.app,data:data0};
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
const err5 = {instancePath:instancePath+"/app/" + i0,schemaPath:"#/then/properties/app/items/not",keyword:"not",params:{},schema:schema6.then.properties.app.items.not,parentSchema:schema6.then.properties.app.items,data:data1};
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
if(!(validate22(data1, {instancePath:instancePath+"/app/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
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
const _errs13 = errors;
if((!(Array.isArray(data))) && (data !== null)){
const err6 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: schema6.else.type},schema:schema6.else.type,parentSchema:schema6.else,data};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Array.isArray(data)){
const len1 = data.length;
for(let i1=0; i1<len1; i1++){
if(errors > 5000) break;
let data2 = data[i1];
const _errs16 = errors;
const _errs17 = errors;
if(data2 !== null){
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
const err8 = {instancePath:instancePath+"/" + i1,schemaPath:"#/else/items/not",keyword:"not",params:{},schema:schema6.else.items.not,parentSchema:schema6.else.items,data:data2};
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
if(!(validate22(data2, {instancePath:instancePath+"/" + i1,parentData:data,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
var _valid0 = _errs13 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err9 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},schema:schema6.if,parentSchema:schema6,data};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate21.errors = vErrors;
return errors === 0;
}

