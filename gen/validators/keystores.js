"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"Keystores","type":["object","null"],"properties":{"stores":{"type":["object","null"],"additionalProperties":{"$ref":"#/definitions/Keystore"}},"references":{"type":["object","null"],"additionalProperties":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}}},"additionalProperties":false,"definitions":{"Keystore":{"type":["object","null"],"additionalProperties":{"$ref":"#/definitions/KeystoreAlias"}},"KeystoreAlias":{"type":["object","null"],"properties":{"cert":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"key":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["cert"]}]}]}}};
const schema7 = {"type":["object","null"],"additionalProperties":{"$ref":"#/definitions/KeystoreAlias"}};
const schema8 = {"type":["object","null"],"properties":{"cert":{"type":["string","number","boolean","object"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"key":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}}},"additionalProperties":false,"allOf":[{"anyOf":[{"required":["cert"]}]}]};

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
const _errs2 = errors;
let valid1 = false;
const _errs3 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.cert === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/anyOf/0/required",keyword:"required",params:{missingProperty: "cert"},schema:schema8.allOf[0].anyOf[0].required,parentSchema:schema8.allOf[0].anyOf[0],data};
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
const err2 = {instancePath,schemaPath:"#/allOf/0/anyOf",keyword:"anyOf",params:{},schema:schema8.allOf[0].anyOf,parentSchema:schema8.allOf[0],data};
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
if(!((key0 === "cert") || (key0 === "key"))){
const err3 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema8,data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.cert !== undefined){
let data0 = data.cert;
if((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))){
const err4 = {instancePath:instancePath+"/cert",schemaPath:"#/properties/cert/type",keyword:"type",params:{type: schema8.properties.cert.type},schema:schema8.properties.cert.type,parentSchema:schema8.properties.cert,data:data0};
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
const err5 = {instancePath:instancePath+"/cert",schemaPath:"#/properties/cert/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.cert,data:data0};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err6 = {instancePath:instancePath+"/cert",schemaPath:"#/properties/cert/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.cert,data:data0};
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
const err7 = {instancePath:instancePath+"/cert/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/cert/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.cert.additionalProperties.type,parentSchema:schema8.properties.cert.additionalProperties,data:data1};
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
if(data.key !== undefined){
let data2 = data.key;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err8 = {instancePath:instancePath+"/key",schemaPath:"#/properties/key/type",keyword:"type",params:{type: schema8.properties.key.type},schema:schema8.properties.key.type,parentSchema:schema8.properties.key,data:data2};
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
const err9 = {instancePath:instancePath+"/key",schemaPath:"#/properties/key/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key,data:data2};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err10 = {instancePath:instancePath+"/key",schemaPath:"#/properties/key/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema8.properties.key,data:data2};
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
const err11 = {instancePath:instancePath+"/key/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/key/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema8.properties.key.additionalProperties.type,parentSchema:schema8.properties.key.additionalProperties,data:data3};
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
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(errors > 5000) break;
if(!(validate23(data[key0], {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data,parentDataProperty:key0,rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
}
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
if(!((key0 === "stores") || (key0 === "references"))){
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
if(data.stores !== undefined){
let data0 = data.stores;
if((!(data0 && typeof data0 == "object" && !Array.isArray(data0))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/stores",schemaPath:"#/properties/stores/type",keyword:"type",params:{type: schema6.properties.stores.type},schema:schema6.properties.stores.type,parentSchema:schema6.properties.stores,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
for(const key1 in data0){
if(errors > 5000) break;
if(!(validate22(data0[key1], {instancePath:instancePath+"/stores/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),parentData:data0,parentDataProperty:key1,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
}
if(data.references !== undefined){
let data2 = data.references;
if((!(data2 && typeof data2 == "object" && !Array.isArray(data2))) && (data2 !== null)){
const err3 = {instancePath:instancePath+"/references",schemaPath:"#/properties/references/type",keyword:"type",params:{type: schema6.properties.references.type},schema:schema6.properties.references.type,parentSchema:schema6.properties.references,data:data2};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key2 in data2){
if(errors > 5000) break;
let data3 = data2[key2];
if(((((typeof data3 !== "string") && (!(typeof data3 == "number"))) && (typeof data3 !== "boolean")) && (!(data3 && typeof data3 == "object" && !Array.isArray(data3)))) && (data3 !== null)){
const err4 = {instancePath:instancePath+"/references/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/references/additionalProperties/type",keyword:"type",params:{type: schema6.properties.references.additionalProperties.type},schema:schema6.properties.references.additionalProperties.type,parentSchema:schema6.properties.references.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
if(Object.keys(data3).length > 1){
const err5 = {instancePath:instancePath+"/references/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/references/additionalProperties/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.references.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(Object.keys(data3).length < 1){
const err6 = {instancePath:instancePath+"/references/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/references/additionalProperties/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema6.properties.references.additionalProperties,data:data3};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
for(const key3 in data3){
if(errors > 5000) break;
let data4 = data3[key3];
if(data4 !== null){
const err7 = {instancePath:instancePath+"/references/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/references/additionalProperties/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema6.properties.references.additionalProperties.additionalProperties.type,parentSchema:schema6.properties.references.additionalProperties.additionalProperties,data:data4};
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
}
}
}
validate21.errors = vErrors;
return errors === 0;
}

