"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"Deployments","type":["object","null"],"properties":{"proxies":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/Deployment"}],"not":{"type":"null"}}},"sharedflows":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/Deployment"}],"not":{"type":"null"}}},"shared_flows":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/Deployment"}],"not":{"type":"null"}},"doNotSuggest":true},"sharedFlows":{"type":["array","null"],"items":{"allOf":[{"$ref":"#/definitions/Deployment"}],"not":{"type":"null"}},"doNotSuggest":true}},"additionalProperties":false,"definitions":{"Deployment":{"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"service_account":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"serviceAccount":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]},"else":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}}};
const schema7 = {"if":{"type":"object"},"then":{"type":["object","null"],"properties":{"name":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"service_account":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"serviceAccount":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["name"]}]}]},"else":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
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
const err1 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: schema7.then.type},schema:schema7.then.type,parentSchema:schema7.then,data};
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
if(data.name === undefined){
const err2 = {instancePath,schemaPath:"#/then/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "name"},schema:schema7.then.allOf[0].anyOf[0].required,parentSchema:schema7.then.allOf[0].anyOf[0],data};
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
const err3 = {instancePath,schemaPath:"#/then/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema7.then.allOf[0].anyOf,parentSchema:schema7.then.allOf[0],data};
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
if(!(((key0 === "name") || (key0 === "service_account")) || (key0 === "serviceAccount"))){
const err4 = {instancePath,schemaPath:"#/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema7.then,data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err5 = {instancePath:instancePath+"/name",schemaPath:"#/then/properties/name/type",keyword:"type",params:{type: schema7.then.properties.name.type},schema:schema7.then.properties.name.type,parentSchema:schema7.then.properties.name,data:data0};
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
const err6 = {instancePath:instancePath+"/name",schemaPath:"#/then/properties/name/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.name,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err7 = {instancePath:instancePath+"/name",schemaPath:"#/then/properties/name/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.name,data:data0};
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
const err8 = {instancePath:instancePath+"/name/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/name/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.then.properties.name.additionalProperties.type,parentSchema:schema7.then.properties.name.additionalProperties,data:data1};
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
if(data.service_account !== undefined){
let data2 = data.service_account;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err9 = {instancePath:instancePath+"/service_account",schemaPath:"#/then/properties/service_account/type",keyword:"type",params:{type: schema7.then.properties.service_account.type},schema:schema7.then.properties.service_account.type,parentSchema:schema7.then.properties.service_account,data:data2};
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
const err10 = {instancePath:instancePath+"/service_account",schemaPath:"#/then/properties/service_account/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.service_account,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err11 = {instancePath:instancePath+"/service_account",schemaPath:"#/then/properties/service_account/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.service_account,data:data2};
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
const err12 = {instancePath:instancePath+"/service_account/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/service_account/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.then.properties.service_account.additionalProperties.type,parentSchema:schema7.then.properties.service_account.additionalProperties,data:data3};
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
if(data.serviceAccount !== undefined){
let data4 = data.serviceAccount;
if(((((typeof data4 !== "string") && (!(typeof data4 == "number"))) && (typeof data4 !== "boolean")) && (!(data4 && typeof data4 == "object" && !Array.isArray(data4)))) && (data4 !== null)){
const err13 = {instancePath:instancePath+"/serviceAccount",schemaPath:"#/then/properties/serviceAccount/type",keyword:"type",params:{type: schema7.then.properties.serviceAccount.type},schema:schema7.then.properties.serviceAccount.type,parentSchema:schema7.then.properties.serviceAccount,data:data4};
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
const err14 = {instancePath:instancePath+"/serviceAccount",schemaPath:"#/then/properties/serviceAccount/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.serviceAccount,data:data4};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(Object.keys(data4).length < 1){
const err15 = {instancePath:instancePath+"/serviceAccount",schemaPath:"#/then/properties/serviceAccount/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.then.properties.serviceAccount,data:data4};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
for(const key3 in data4){
if(errors > 5000) break;
let data5 = data4[key3];
if(data5 !== null){
const err16 = {instancePath:instancePath+"/serviceAccount/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/then/properties/serviceAccount/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.then.properties.serviceAccount.additionalProperties.type,parentSchema:schema7.then.properties.serviceAccount.additionalProperties,data:data5};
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
var _valid0 = _errs3 === errors;
valid0 = _valid0;
ifClause0 = "then";
}
else {
const _errs24 = errors;
if((((typeof data !== "string") && (!(typeof data == "number"))) && (typeof data !== "boolean")) && (!(data && typeof data == "object" && !Array.isArray(data)))){
const err17 = {instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: schema7.else.type},schema:schema7.else.type,parentSchema:schema7.else,data};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(Object.keys(data).length > 1){
const err18 = {instancePath,schemaPath:"#/else/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.else,data};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(Object.keys(data).length < 1){
const err19 = {instancePath,schemaPath:"#/else/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.else,data};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
for(const key4 in data){
if(errors > 5000) break;
let data6 = data[key4];
if(data6 !== null){
const err20 = {instancePath:instancePath+"/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/else/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.else.additionalProperties.type,parentSchema:schema7.else.additionalProperties,data:data6};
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
var _valid0 = _errs24 === errors;
valid0 = _valid0;
ifClause0 = "else";
}
if(!valid0){
const err21 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: ifClause0},schema:schema7.if,parentSchema:schema7,data};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
validate22.errors = vErrors;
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
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!((((key0 === "proxies") || (key0 === "sharedflows")) || (key0 === "shared_flows")) || (key0 === "sharedFlows"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema6,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.proxies !== undefined){
let data0 = data.proxies;
if((!(Array.isArray(data0))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/proxies",schemaPath:"#/properties/proxies/type",keyword:"type",params:{type: schema6.properties.proxies.type},schema:schema6.properties.proxies.type,parentSchema:schema6.properties.proxies,data:data0};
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
if(errors > 5000) break;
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
const err4 = {instancePath:instancePath+"/proxies/" + i0,schemaPath:"#/properties/proxies/items/not",keyword:"not",params:{},schema:schema6.properties.proxies.items.not,parentSchema:schema6.properties.proxies.items,data:data1};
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
if(!(validate22(data1, {instancePath:instancePath+"/proxies/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
if(data.sharedflows !== undefined){
let data2 = data.sharedflows;
if((!(Array.isArray(data2))) && (data2 !== null)){
const err5 = {instancePath:instancePath+"/sharedflows",schemaPath:"#/properties/sharedflows/type",keyword:"type",params:{type: schema6.properties.sharedflows.type},schema:schema6.properties.sharedflows.type,parentSchema:schema6.properties.sharedflows,data:data2};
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
if(errors > 5000) break;
let data3 = data2[i1];
const _errs12 = errors;
const _errs13 = errors;
if(data3 !== null){
const err6 = {};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
var valid7 = _errs13 === errors;
if(valid7){
const err7 = {instancePath:instancePath+"/sharedflows/" + i1,schemaPath:"#/properties/sharedflows/items/not",keyword:"not",params:{},schema:schema6.properties.sharedflows.items.not,parentSchema:schema6.properties.sharedflows.items,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
else {
errors = _errs12;
if(vErrors !== null){
if(_errs12){
vErrors.length = _errs12;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data3, {instancePath:instancePath+"/sharedflows/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
if(data.shared_flows !== undefined){
let data4 = data.shared_flows;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err8 = {instancePath:instancePath+"/shared_flows",schemaPath:"#/properties/shared_flows/type",keyword:"type",params:{type: schema6.properties.shared_flows.type},schema:schema6.properties.shared_flows.type,parentSchema:schema6.properties.shared_flows,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
if(errors > 5000) break;
let data5 = data4[i2];
const _errs19 = errors;
const _errs20 = errors;
if(data5 !== null){
const err9 = {};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
var valid11 = _errs20 === errors;
if(valid11){
const err10 = {instancePath:instancePath+"/shared_flows/" + i2,schemaPath:"#/properties/shared_flows/items/not",keyword:"not",params:{},schema:schema6.properties.shared_flows.items.not,parentSchema:schema6.properties.shared_flows.items,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
else {
errors = _errs19;
if(vErrors !== null){
if(_errs19){
vErrors.length = _errs19;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data5, {instancePath:instancePath+"/shared_flows/" + i2,parentData:data4,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
if(data.sharedFlows !== undefined){
let data6 = data.sharedFlows;
if((!(Array.isArray(data6))) && (data6 !== null)){
const err11 = {instancePath:instancePath+"/sharedFlows",schemaPath:"#/properties/sharedFlows/type",keyword:"type",params:{type: schema6.properties.sharedFlows.type},schema:schema6.properties.sharedFlows.type,parentSchema:schema6.properties.sharedFlows,data:data6};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Array.isArray(data6)){
const len3 = data6.length;
for(let i3=0; i3<len3; i3++){
if(errors > 5000) break;
let data7 = data6[i3];
const _errs26 = errors;
const _errs27 = errors;
if(data7 !== null){
const err12 = {};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
var valid15 = _errs27 === errors;
if(valid15){
const err13 = {instancePath:instancePath+"/sharedFlows/" + i3,schemaPath:"#/properties/sharedFlows/items/not",keyword:"not",params:{},schema:schema6.properties.sharedFlows.items.not,parentSchema:schema6.properties.sharedFlows.items,data:data7};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
else {
errors = _errs26;
if(vErrors !== null){
if(_errs26){
vErrors.length = _errs26;
}
else {
vErrors = null;
}
}
}
if(!(validate22(data7, {instancePath:instancePath+"/sharedFlows/" + i3,parentData:data6,parentDataProperty:i3,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
}
validate21.errors = vErrors;
return errors === 0;
}

