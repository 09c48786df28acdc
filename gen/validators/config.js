"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"ProxyConfig","type":["object","null"],"properties":{"basepath":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"base_path":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"basePath":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"target":{"allOf":[{"$ref":"#/definitions/TargetConfig"}]},"operations":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/OperationConfig"}],"not":{"type":"null"}}},"http_request_transforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}]},"httpRequestTransforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}],"doNotSuggest":true},"policies":{},"pre_flow":{},"preFlow":{"doNotSuggest":true},"post_flow":{},"postFlow":{"doNotSuggest":true},"post_client_flow":{},"postClientFlow":{"doNotSuggest":true},"fault_rules":{},"faultRules":{"doNotSuggest":true},"default_fault_rule":{},"defaultFaultRule":{"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["basepath"]},{"required":["base_path"]},{"required":["basePath"]}]}],"definitions":{"TargetConfig":{"type":["object","null"],"properties":{"uri":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"target_server_id":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"targetServerId":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"timeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"connect_timeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"connectTimeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true}},"additionalProperties":false},"OperationConfig":{"type":["object","null"],"properties":{"id":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"http_match":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/HttpMatch"}],"not":{"type":"null"}}},"httpMatch":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/HttpMatch"}],"not":{"type":"null"}},"doNotSuggest":true},"target":{"allOf":[{"$ref":"#/definitions/TargetConfig"}]},"http_request_transforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}]},"httpRequestTransforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}],"doNotSuggest":true},"flow":{}},"additionalProperties":false},"HttpMatch":{"type":["object","null"],"properties":{"path_template":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"pathTemplate":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"method":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["path_template"]},{"required":["pathTemplate"]}]}]},"HttpRequestTransforms":{"type":["object","null"],"properties":{"path":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"query":{"allOf":[{"$ref":"#/definitions/NameValueEdits"}]},"headers":{"allOf":[{"$ref":"#/definitions/NameValueEdits"}]}},"additionalProperties":false},"NameValueEdits":{"type":["object","null"],"properties":{"add":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/NameValueAddition"}],"not":{"type":"null"}}},"remove":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}},"additionalProperties":false},"NameValueAddition":{"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"value":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"append":{"enum":[true,false,"true","false",null]}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]}}};
const func2 = Object.prototype.hasOwnProperty;
const schema7 = {"type":["object","null"],"properties":{"uri":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"target_server_id":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"targetServerId":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"timeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"connect_timeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"connectTimeout":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true}},"additionalProperties":false};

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
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "uri") || (key0 === "target_server_id")) || (key0 === "targetServerId")) || (key0 === "timeout")) || (key0 === "connect_timeout")) || (key0 === "connectTimeout"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.uri !== undefined){
let data0 = data.uri;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/uri",schemaPath:"#/properties/uri/type",keyword:"type",params:{type: schema7.properties.uri.type},schema:schema7.properties.uri.type,parentSchema:schema7.properties.uri,data:data0};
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
const err3 = {instancePath:instancePath+"/uri",schemaPath:"#/properties/uri/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.uri,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err4 = {instancePath:instancePath+"/uri",schemaPath:"#/properties/uri/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.uri,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err5 = {instancePath:instancePath+"/uri/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/uri/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.uri.additionalProperties.type,parentSchema:schema7.properties.uri.additionalProperties,data:data1};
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
if(data.target_server_id !== undefined){
let data2 = data.target_server_id;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err6 = {instancePath:instancePath+"/target_server_id",schemaPath:"#/properties/target_server_id/type",keyword:"type",params:{type: schema7.properties.target_server_id.type},schema:schema7.properties.target_server_id.type,parentSchema:schema7.properties.target_server_id,data:data2};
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
const err7 = {instancePath:instancePath+"/target_server_id",schemaPath:"#/properties/target_server_id/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.target_server_id,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err8 = {instancePath:instancePath+"/target_server_id",schemaPath:"#/properties/target_server_id/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.target_server_id,data:data2};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
for(const key2 in data2){
let data3 = data2[key2];
if(data3 !== null){
const err9 = {instancePath:instancePath+"/target_server_id/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/target_server_id/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.target_server_id.additionalProperties.type,parentSchema:schema7.properties.target_server_id.additionalProperties,data:data3};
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
if(data.targetServerId !== undefined){
let data4 = data.targetServerId;
if(((((typeof data4 !== "string") && (!(typeof data4 == "number"))) && (typeof data4 !== "boolean")) && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))) && (data4 !== null)){
const err10 = {instancePath:instancePath+"/targetServerId",schemaPath:"#/properties/targetServerId/type",keyword:"type",params:{type: schema7.properties.targetServerId.type},schema:schema7.properties.targetServerId.type,parentSchema:schema7.properties.targetServerId,data:data4};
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
const err11 = {instancePath:instancePath+"/targetServerId",schemaPath:"#/properties/targetServerId/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.targetServerId,data:data4};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Object.keys(data4).length < 1){
const err12 = {instancePath:instancePath+"/targetServerId",schemaPath:"#/properties/targetServerId/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.targetServerId,data:data4};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
for(const key3 in data4){
let data5 = data4[key3];
if(data5 !== null){
const err13 = {instancePath:instancePath+"/targetServerId/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/targetServerId/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.targetServerId.additionalProperties.type,parentSchema:schema7.properties.targetServerId.additionalProperties,data:data5};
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
if(data.timeout !== undefined){
let data6 = data.timeout;
if(((((typeof data6 !== "string") && (!(typeof data6 == "number"))) && (typeof data6 !== "boolean")) && (!(data6 && typeof data6 == "object" && !Array.isArray(data6)))) && (data6 !== null)){
const err14 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: schema7.properties.timeout.type},schema:schema7.properties.timeout.type,parentSchema:schema7.properties.timeout,data:data6};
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
const err15 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.timeout,data:data6};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(Object.keys(data6).length < 1){
const err16 = {instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.timeout,data:data6};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
for(const key4 in data6){
let data7 = data6[key4];
if(data7 !== null){
const err17 = {instancePath:instancePath+"/timeout/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/timeout/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.timeout.additionalProperties.type,parentSchema:schema7.properties.timeout.additionalProperties,data:data7};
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
if(data.connect_timeout !== undefined){
let data8 = data.connect_timeout;
if(((((typeof data8 !== "string") && (!(typeof data8 == "number"))) && (typeof data8 !== "boolean")) && (!(data8 && typeof data8 == "object" && !Array.isArray(data8)))) && (data8 !== null)){
const err18 = {instancePath:instancePath+"/connect_timeout",schemaPath:"#/properties/connect_timeout/type",keyword:"type",params:{type: schema7.properties.connect_timeout.type},schema:schema7.properties.connect_timeout.type,parentSchema:schema7.properties.connect_timeout,data:data8};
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
const err19 = {instancePath:instancePath+"/connect_timeout",schemaPath:"#/properties/connect_timeout/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.connect_timeout,data:data8};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(Object.keys(data8).length < 1){
const err20 = {instancePath:instancePath+"/connect_timeout",schemaPath:"#/properties/connect_timeout/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.connect_timeout,data:data8};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
for(const key5 in data8){
let data9 = data8[key5];
if(data9 !== null){
const err21 = {instancePath:instancePath+"/connect_timeout/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/connect_timeout/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.connect_timeout.additionalProperties.type,parentSchema:schema7.properties.connect_timeout.additionalProperties,data:data9};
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
if(data.connectTimeout !== undefined){
let data10 = data.connectTimeout;
if(((((typeof data10 !== "string") && (!(typeof data10 == "number"))) && (typeof data10 !== "boolean")) && (!(data10 && typeof data10 == "object" && !Array.isArray(data10)))) && (data10 !== null)){
const err22 = {instancePath:instancePath+"/connectTimeout",schemaPath:"#/properties/connectTimeout/type",keyword:"type",params:{type: schema7.properties.connectTimeout.type},schema:schema7.properties.connectTimeout.type,parentSchema:schema7.properties.connectTimeout,data:data10};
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
const err23 = {instancePath:instancePath+"/connectTimeout",schemaPath:"#/properties/connectTimeout/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.connectTimeout,data:data10};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(Object.keys(data10).length < 1){
const err24 = {instancePath:instancePath+"/connectTimeout",schemaPath:"#/properties/connectTimeout/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.connectTimeout,data:data10};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
for(const key6 in data10){
let data11 = data10[key6];
if(data11 !== null){
const err25 = {instancePath:instancePath+"/connectTimeout/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/connectTimeout/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.connectTimeout.additionalProperties.type,parentSchema:schema7.properties.connectTimeout.additionalProperties,data:data11};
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
}
validate22.errors = vErrors;
return errors === 0;
}

const schema8 = {"type":["object","null"],"properties":{"id":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"http_match":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/HttpMatch"}],"not":{"type":"null"}}},"httpMatch":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/HttpMatch"}],"not":{"type":"null"}},"doNotSuggest":true},"target":{"allOf":[{"$ref":"#/definitions/TargetConfig"}]},"http_request_transforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}]},"httpRequestTransforms":{"allOf":[{"$ref":"#/definitions/HttpRequestTransforms"}],"doNotSuggest":true},"flow":{}},"additionalProperties":false};
const schema9 = {"type":["object","null"],"properties":{"path_template":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"pathTemplate":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"method":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["path_template"]},{"required":["pathTemplate"]}]}]};

function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema9.type},schema:schema9.type,parentSchema:schema9,data};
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
if(data.path_template === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "path_template"},schema:schema9.allOf[0].anyOf[0].required,parentSchema:schema9.allOf[0].anyOf[0],data};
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
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.pathTemplate === undefined){
const err2 = {instancePath,schemaPath:"#/allOf/0/anyOf/1/required",keyword:"required",params:{missingProperty: "pathTemplate"},schema:schema9.allOf[0].anyOf[1].required,parentSchema:schema9.allOf[0].anyOf[1],data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid0 = _errs4 === errors;
valid1 = valid1 || _valid0;
}
if(!valid1){
const err3 = {instancePath,schemaPath:"#/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema9.allOf[0].anyOf,parentSchema:schema9.allOf[0],data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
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
if(!(((key0 === "path_template") || (key0 === "pathTemplate")) || (key0 === "method"))){
const err4 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema9,data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.path_template !== undefined){
let data0 = data.path_template;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err5 = {instancePath:instancePath+"/path_template",schemaPath:"#/properties/path_template/type",keyword:"type",params:{type: schema9.properties.path_template.type},schema:schema9.properties.path_template.type,parentSchema:schema9.properties.path_template,data:data0};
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
const err6 = {instancePath:instancePath+"/path_template",schemaPath:"#/properties/path_template/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.path_template,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err7 = {instancePath:instancePath+"/path_template",schemaPath:"#/properties/path_template/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.path_template,data:data0};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err8 = {instancePath:instancePath+"/path_template/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/path_template/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.properties.path_template.additionalProperties.type,parentSchema:schema9.properties.path_template.additionalProperties,data:data1};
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
if(data.pathTemplate !== undefined){
let data2 = data.pathTemplate;
if((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))){
const err9 = {instancePath:instancePath+"/pathTemplate",schemaPath:"#/properties/pathTemplate/type",keyword:"type",params:{type: schema9.properties.pathTemplate.type},schema:schema9.properties.pathTemplate.type,parentSchema:schema9.properties.pathTemplate,data:data2};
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
const err10 = {instancePath:instancePath+"/pathTemplate",schemaPath:"#/properties/pathTemplate/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.pathTemplate,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err11 = {instancePath:instancePath+"/pathTemplate",schemaPath:"#/properties/pathTemplate/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.pathTemplate,data:data2};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
for(const key2 in data2){
let data3 = data2[key2];
if(data3 !== null){
const err12 = {instancePath:instancePath+"/pathTemplate/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/pathTemplate/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.properties.pathTemplate.additionalProperties.type,parentSchema:schema9.properties.pathTemplate.additionalProperties,data:data3};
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
if(data.method !== undefined){
let data4 = data.method;
if(((((typeof data4 !== "string") && (!(typeof data4 == "number"))) && (typeof data4 !== "boolean")) && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))) && (data4 !== null)){
const err13 = {instancePath:instancePath+"/method",schemaPath:"#/properties/method/type",keyword:"type",params:{type: schema9.properties.method.type},schema:schema9.properties.method.type,parentSchema:schema9.properties.method,data:data4};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
if(Object.keys(data4).length > 1){
const err14 = {instancePath:instancePath+"/method",schemaPath:"#/properties/method/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.method,data:data4};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(Object.keys(data4).length < 1){
const err15 = {instancePath:instancePath+"/method",schemaPath:"#/properties/method/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema9.properties.method,data:data4};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
for(const key3 in data4){
let data5 = data4[key3];
if(data5 !== null){
const err16 = {instancePath:instancePath+"/method/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/method/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema9.properties.method.additionalProperties.type,parentSchema:schema9.properties.method.additionalProperties,data:data5};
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
validate25.errors = vErrors;
return errors === 0;
}

const schema10 = {"type":["object","null"],"properties":{"path":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"query":{"allOf":[{"$ref":"#/definitions/NameValueEdits"}]},"headers":{"allOf":[{"$ref":"#/definitions/NameValueEdits"}]}},"additionalProperties":false};
const schema11 = {"type":["object","null"],"properties":{"add":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/NameValueAddition"}],"not":{"type":"null"}}},"remove":{"type":["array","null"],"items":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}},"additionalProperties":false};
const schema12 = {"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"value":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"append":{"enum":[true,false,"true","false",null]}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema12.type},schema:schema12.type,parentSchema:schema12,data};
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
const err1 = {instancePath,schemaPath:"#/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "name"},schema:schema12.allOf[0].anyOf[0].required,parentSchema:schema12.allOf[0].anyOf[0],data};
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
const err2 = {instancePath,schemaPath:"#/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema12.allOf[0].anyOf,parentSchema:schema12.allOf[0],data};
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
if(!(((key0 === "name") || (key0 === "value")) || (key0 === "append"))){
const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema12,data};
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
const err4 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema12.properties.name.type},schema:schema12.properties.name.type,parentSchema:schema12.properties.name,data:data0};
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
const err5 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.name,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err6 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.name,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err7 = {instancePath:instancePath+"/name/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/name/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema12.properties.name.additionalProperties.type,parentSchema:schema12.properties.name.additionalProperties,data:data1};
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
if(data.value !== undefined){
let data2 = data.value;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err8 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/type",keyword:"type",params:{type: schema12.properties.value.type},schema:schema12.properties.value.type,parentSchema:schema12.properties.value,data:data2};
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
const err9 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.value,data:data2};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err10 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.value,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
for(const key2 in data2){
let data3 = data2[key2];
if(data3 !== null){
const err11 = {instancePath:instancePath+"/value/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/value/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema12.properties.value.additionalProperties.type,parentSchema:schema12.properties.value.additionalProperties,data:data3};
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
if(data.append !== undefined){
let data4 = data.append;
if(!(((((data4 === true) || (data4 === false)) || (data4 === "true")) || (data4 === "false")) || (data4 === null))){
const err12 = {instancePath:instancePath+"/append",schemaPath:"#/properties/append/enum",keyword:"enum",params:{allowedValues: schema12.properties.append.enum},schema:schema12.properties.append.enum,parentSchema:schema12.properties.append,data:data4};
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
validate31.errors = vErrors;
return errors === 0;
}


function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema11.type},schema:schema11.type,parentSchema:schema11,data};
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
if(!((key0 === "add") || (key0 === "remove"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.add !== undefined){
let data0 = data.add;
if((!(Array.isArray(data0))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/add",schemaPath:"#/properties/add/type",keyword:"type",params:{type: schema11.properties.add.type},schema:schema11.properties.add.type,parentSchema:schema11.properties.add,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
const _errs5 = errors;
const _errs6 = errors;
if(data1 !== null){
const err3 = {};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
var valid3 = _errs6 === errors;
if(valid3){
const err4 = {instancePath:instancePath+"/add/" + i0,schemaPath:"#/properties/add/items/not",keyword:"not",params:{},schema:schema11.properties.add.items.not,parentSchema:schema11.properties.add.items,data:data1};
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
if(!(validate31(data1, {instancePath:instancePath+"/add/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate31.errors : vErrors.concat(validate31.errors);
errors = vErrors.length;
}
}
}
}
if(data.remove !== undefined){
let data2 = data.remove;
if((!(Array.isArray(data2))) && (data2 !== null)){
const err5 = {instancePath:instancePath+"/remove",schemaPath:"#/properties/remove/type",keyword:"type",params:{type: schema11.properties.remove.type},schema:schema11.properties.remove.type,parentSchema:schema11.properties.remove,data:data2};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
let data3 = data2[i1];
if((((typeof data3 !== "string") && (!(typeof data3 == "number"))) && (typeof data3 !== "boolean")) && (!(data3 && typeof data3 == "object" && !Array.isArray(data3)))){
const err6 = {instancePath:instancePath+"/remove/" + i1,schemaPath:"#/properties/remove/items/type",keyword:"type",params:{type: schema11.properties.remove.items.type},schema:schema11.properties.remove.items.type,parentSchema:schema11.properties.remove.items,data:data3};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
if(Object.keys(data3).length > 1){
const err7 = {instancePath:instancePath+"/remove/" + i1,schemaPath:"#/properties/remove/items/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema11.properties.remove.items,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Object.keys(data3).length < 1){
const err8 = {instancePath:instancePath+"/remove/" + i1,schemaPath:"#/properties/remove/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema11.properties.remove.items,data:data3};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
for(const key1 in data3){
let data4 = data3[key1];
if(data4 !== null){
const err9 = {instancePath:instancePath+"/remove/" + i1+"/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/remove/items/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema11.properties.remove.items.additionalProperties.type,parentSchema:schema11.properties.remove.items.additionalProperties,data:data4};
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
}
}
}
validate30.errors = vErrors;
return errors === 0;
}


function validate29(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema10.type},schema:schema10.type,parentSchema:schema10,data};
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
if(!(((key0 === "path") || (key0 === "query")) || (key0 === "headers"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema10,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.path !== undefined){
let data0 = data.path;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/type",keyword:"type",params:{type: schema10.properties.path.type},schema:schema10.properties.path.type,parentSchema:schema10.properties.path,data:data0};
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
const err3 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema10.properties.path,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err4 = {instancePath:instancePath+"/path",schemaPath:"#/properties/path/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema10.properties.path,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err5 = {instancePath:instancePath+"/path/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/path/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema10.properties.path.additionalProperties.type,parentSchema:schema10.properties.path.additionalProperties,data:data1};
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
if(data.query !== undefined){
if(!(validate30(data.query, {instancePath:instancePath+"/query",parentData:data,parentDataProperty:"query",rootData}))){
vErrors = vErrors === null ? validate30.errors : vErrors.concat(validate30.errors);
errors = vErrors.length;
}
}
if(data.headers !== undefined){
if(!(validate30(data.headers, {instancePath:instancePath+"/headers",parentData:data,parentDataProperty:"headers",rootData}))){
vErrors = vErrors === null ? validate30.errors : vErrors.concat(validate30.errors);
errors = vErrors.length;
}
}
}
validate29.errors = vErrors;
return errors === 0;
}


function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
if(!(((((((key0 === "id") || (key0 === "http_match")) || (key0 === "httpMatch")) || (key0 === "target")) || (key0 === "http_request_transforms")) || (key0 === "httpRequestTransforms")) || (key0 === "flow"))){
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
if(data.id !== undefined){
let data0 = data.id;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: schema8.properties.id.type},schema:schema8.properties.id.type,parentSchema:schema8.properties.id,data:data0};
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
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.id,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.id,data:data0};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err5 = {instancePath:instancePath+"/id/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/id/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.id.additionalProperties.type,parentSchema:schema8.properties.id.additionalProperties,data:data1};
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
if(data.http_match !== undefined){
let data2 = data.http_match;
if((!(Array.isArray(data2))) && (data2 !== null)){
const err6 = {instancePath:instancePath+"/http_match",schemaPath:"#/properties/http_match/type",keyword:"type",params:{type: schema8.properties.http_match.type},schema:schema8.properties.http_match.type,parentSchema:schema8.properties.http_match,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
const _errs10 = errors;
const _errs11 = errors;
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
var valid4 = _errs11 === errors;
if(valid4){
const err8 = {instancePath:instancePath+"/http_match/" + i0,schemaPath:"#/properties/http_match/items/not",keyword:"not",params:{},schema:schema8.properties.http_match.items.not,parentSchema:schema8.properties.http_match.items,data:data3};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
else {
errors = _errs10;
if(vErrors !== null){
if(_errs10){
vErrors.length = _errs10;
}
else {
vErrors = null;
}
}
}
if(!(validate25(data3, {instancePath:instancePath+"/http_match/" + i0,parentData:data2,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
}
}
}
if(data.httpMatch !== undefined){
let data4 = data.httpMatch;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err9 = {instancePath:instancePath+"/httpMatch",schemaPath:"#/properties/httpMatch/type",keyword:"type",params:{type: schema8.properties.httpMatch.type},schema:schema8.properties.httpMatch.type,parentSchema:schema8.properties.httpMatch,data:data4};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Array.isArray(data4)){
const len1 = data4.length;
for(let i1=0; i1<len1; i1++){
let data5 = data4[i1];
const _errs17 = errors;
const _errs18 = errors;
if(data5 !== null){
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var valid8 = _errs18 === errors;
if(valid8){
const err11 = {instancePath:instancePath+"/httpMatch/" + i1,schemaPath:"#/properties/httpMatch/items/not",keyword:"not",params:{},schema:schema8.properties.httpMatch.items.not,parentSchema:schema8.properties.httpMatch.items,data:data5};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
else {
errors = _errs17;
if(vErrors !== null){
if(_errs17){
vErrors.length = _errs17;
}
else {
vErrors = null;
}
}
}
if(!(validate25(data5, {instancePath:instancePath+"/httpMatch/" + i1,parentData:data4,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
}
}
}
if(data.target !== undefined){
if(!(validate22(data.target, {instancePath:instancePath+"/target",parentData:data,parentDataProperty:"target",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.http_request_transforms !== undefined){
if(!(validate29(data.http_request_transforms, {instancePath:instancePath+"/http_request_transforms",parentData:data,parentDataProperty:"http_request_transforms",rootData}))){
vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
errors = vErrors.length;
}
}
if(data.httpRequestTransforms !== undefined){
if(!(validate29(data.httpRequestTransforms, {instancePath:instancePath+"/httpRequestTransforms",parentData:data,parentDataProperty:"httpRequestTransforms",rootData}))){
vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
errors = vErrors.length;
}
}
}
validate24.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if((!(data && typeof data == "object" && !Array.isArray(data))) && (data !== null)){
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: schema6.type},schema:schema6.type,parentSchema:schema6,data};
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
if(data.basepath === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "basepath"},schema:schema6.allOf[0].anyOf[0].required,parentSchema:schema6.allOf[0].anyOf[0],data};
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
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.base_path === undefined){
const err2 = {instancePath,schemaPath:"#/allOf/0/anyOf/1/required",keyword:"required",params:{missingProperty: "base_path"},schema:schema6.allOf[0].anyOf[1].required,parentSchema:schema6.allOf[0].anyOf[1],data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid0 = _errs4 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const _errs5 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.basePath === undefined){
const err3 = {instancePath,schemaPath:"#/allOf/0/anyOf/2/required",keyword:"required",params:{missingProperty: "basePath"},schema:schema6.allOf[0].anyOf[2].required,parentSchema:schema6.allOf[0].anyOf[2],data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
var _valid0 = _errs5 === errors;
valid1 = valid1 || _valid0;
}
}
if(!valid1){
const err4 = {instancePath,schemaPath:"#/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema6.allOf[0].anyOf,parentSchema:schema6.allOf[0],data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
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
if(!(func2.call(schema6.properties, key0))){
const err5 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema6,data};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.basepath !== undefined){
let data0 = data.basepath;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err6 = {instancePath:instancePath+"/basepath",schemaPath:"#/properties/basepath/type",keyword:"type",params:{type: schema6.properties.basepath.type},schema:schema6.properties.basepath.type,parentSchema:schema6.properties.basepath,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
if(Object.keys(data0).length > 1){
const err7 = {instancePath:instancePath+"/basepath",schemaPath:"#/properties/basepath/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.basepath,data:data0};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err8 = {instancePath:instancePath+"/basepath",schemaPath:"#/properties/basepath/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.basepath,data:data0};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
for(const key1 in data0){
let data1 = data0[key1];
if(data1 !== null){
const err9 = {instancePath:instancePath+"/basepath/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/basepath/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema6.properties.basepath.additionalProperties.type,parentSchema:schema6.properties.basepath.additionalProperties,data:data1};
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
if(data.base_path !== undefined){
let data2 = data.base_path;
if((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))){
const err10 = {instancePath:instancePath+"/base_path",schemaPath:"#/properties/base_path/type",keyword:"type",params:{type: schema6.properties.base_path.type},schema:schema6.properties.base_path.type,parentSchema:schema6.properties.base_path,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
if(Object.keys(data2).length > 1){
const err11 = {instancePath:instancePath+"/base_path",schemaPath:"#/properties/base_path/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.base_path,data:data2};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err12 = {instancePath:instancePath+"/base_path",schemaPath:"#/properties/base_path/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.base_path,data:data2};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
for(const key2 in data2){
let data3 = data2[key2];
if(data3 !== null){
const err13 = {instancePath:instancePath+"/base_path/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/base_path/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema6.properties.base_path.additionalProperties.type,parentSchema:schema6.properties.base_path.additionalProperties,data:data3};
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
if(data.basePath !== undefined){
let data4 = data.basePath;
if((((typeof data4 !== "string") && (!(typeof data4 == "number"))) && (typeof data4 !== "boolean")) && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))){
const err14 = {instancePath:instancePath+"/basePath",schemaPath:"#/properties/basePath/type",keyword:"type",params:{type: schema6.properties.basePath.type},schema:schema6.properties.basePath.type,parentSchema:schema6.properties.basePath,data:data4};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
if(Object.keys(data4).length > 1){
const err15 = {instancePath:instancePath+"/basePath",schemaPath:"#/properties/basePath/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.basePath,data:data4};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(Object.keys(data4).length < 1){
const err16 = {instancePath:instancePath+"/basePath",schemaPath:"#/properties/basePath/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.basePath,data:data4};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
for(const key3 in data4){
let data5 = data4[key3];
if(data5 !== null){
const err17 = {instancePath:instancePath+"/basePath/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/basePath/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema6.properties.basePath.additionalProperties.type,parentSchema:schema6.properties.basePath.additionalProperties,data:data5};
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
if(data.target !== undefined){
if(!(validate22(data.target, {instancePath:instancePath+"/target",parentData:data,parentDataProperty:"target",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.operations !== undefined){
let data7 = data.operations;
if((!(Array.isArray(data7))) && (data7 !== null)){
const err18 = {instancePath:instancePath+"/operations",schemaPath:"#/properties/operations/type",keyword:"type",params:{type: schema6.properties.operations.type},schema:schema6.properties.operations.type,parentSchema:schema6.properties.operations,data:data7};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(Array.isArray(data7)){
const len0 = data7.length;
for(let i0=0; i0<len0; i0++){
let data8 = data7[i0];
const _errs27 = errors;
const _errs28 = errors;
if(data8 !== null){
const err19 = {};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
var valid9 = _errs28 === errors;
if(valid9){
const err20 = {instancePath:instancePath+"/operations/" + i0,schemaPath:"#/properties/operations/items/not",keyword:"not",params:{},schema:schema6.properties.operations.items.not,parentSchema:schema6.properties.operations.items,data:data8};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
else {
errors = _errs27;
if(vErrors !== null){
if(_errs27){
vErrors.length = _errs27;
}
else {
vErrors = null;
}
}
}
if(!(validate24(data8, {instancePath:instancePath+"/operations/" + i0,parentData:data7,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
}
}
}
if(data.http_request_transforms !== undefined){
if(!(validate29(data.http_request_transforms, {instancePath:instancePath+"/http_request_transforms",parentData:data,parentDataProperty:"http_request_transforms",rootData}))){
vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
errors = vErrors.length;
}
}
if(data.httpRequestTransforms !== undefined){
if(!(validate29(data.httpRequestTransforms, {instancePath:instancePath+"/httpRequestTransforms",parentData:data,parentDataProperty:"httpRequestTransforms",rootData}))){
vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
errors = vErrors.length;
}
}
}
validate21.errors = vErrors;
return errors === 0;
}

