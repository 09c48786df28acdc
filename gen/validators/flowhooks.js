"use strict";
export const validate = validate21;
export default validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"FlowHooksConfig","type":["object","null"],"properties":{"pre_proxy_flow_hook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}]},"preProxyFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"PreProxyFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"pre_target_flow_hook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}]},"preTargetFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"PreTargetFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"post_target_flow_hook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}]},"postTargetFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"PostTargetFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"post_proxy_flow_hook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}]},"postProxyFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true},"PostProxyFlowHook":{"allOf":[{"$ref":"#/definitions/FlowHookConfig"}],"doNotSuggest":true}},"additionalProperties":false,"definitions":{"FlowHookConfig":{"type":["object","null"],"properties":{"shared_flow":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"sharedFlow":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"continue_on_error":{"enum":[true,false,"true","false",null]},"continueOnError":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"description":{"doNotSuggest":true},"flowHookPoint":{"doNotSuggest":true}},"additionalProperties":false}}};
const func2 = Object.prototype.hasOwnProperty;
const schema7 = {"type":["object","null"],"properties":{"shared_flow":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"}},"sharedFlow":{"type":["string","number","boolean","object","null"],"minProperties":1,"maxProperties":1,"additionalProperties":{"type":"null"},"doNotSuggest":true},"continue_on_error":{"enum":[true,false,"true","false",null]},"continueOnError":{"enum":[true,false,"true","false",null],"doNotSuggest":true},"description":{"doNotSuggest":true},"flowHookPoint":{"doNotSuggest":true}},"additionalProperties":false};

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
if(!((((((key0 === "shared_flow") || (key0 === "sharedFlow")) || (key0 === "continue_on_error")) || (key0 === "continueOnError")) || (key0 === "description")) || (key0 === "flowHookPoint"))){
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
if(data.shared_flow !== undefined){
let data0 = data.shared_flow;
if(((((typeof data0 !== "string") && (!(typeof data0 == "number"))) && (typeof data0 !== "boolean")) && (!(data0 && typeof data0 == "object" && !Array.isArray(data0)))) && (data0 !== null)){
const err2 = {instancePath:instancePath+"/shared_flow",schemaPath:"#/properties/shared_flow/type",keyword:"type",params:{type: schema7.properties.shared_flow.type},schema:schema7.properties.shared_flow.type,parentSchema:schema7.properties.shared_flow,data:data0};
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
const err3 = {instancePath:instancePath+"/shared_flow",schemaPath:"#/properties/shared_flow/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.shared_flow,data:data0};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(Object.keys(data0).length < 1){
const err4 = {instancePath:instancePath+"/shared_flow",schemaPath:"#/properties/shared_flow/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.shared_flow,data:data0};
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
const err5 = {instancePath:instancePath+"/shared_flow/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/shared_flow/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.shared_flow.additionalProperties.type,parentSchema:schema7.properties.shared_flow.additionalProperties,data:data1};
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
if(data.sharedFlow !== undefined){
let data2 = data.sharedFlow;
if(((((typeof data2 !== "string") && (!(typeof data2 == "number"))) && (typeof data2 !== "boolean")) && (!(data2 && typeof data2 == "object" && !Array.isArray(data2)))) && (data2 !== null)){
const err6 = {instancePath:instancePath+"/sharedFlow",schemaPath:"#/properties/sharedFlow/type",keyword:"type",params:{type: schema7.properties.sharedFlow.type},schema:schema7.properties.sharedFlow.type,parentSchema:schema7.properties.sharedFlow,data:data2};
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
const err7 = {instancePath:instancePath+"/sharedFlow",schemaPath:"#/properties/sharedFlow/maxProperties",keyword:"maxProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.sharedFlow,data:data2};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Object.keys(data2).length < 1){
const err8 = {instancePath:instancePath+"/sharedFlow",schemaPath:"#/properties/sharedFlow/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema7.properties.sharedFlow,data:data2};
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
const err9 = {instancePath:instancePath+"/sharedFlow/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/sharedFlow/additionalProperties/type",keyword:"type",params:{type: "null"},schema:schema7.properties.sharedFlow.additionalProperties.type,parentSchema:schema7.properties.sharedFlow.additionalProperties,data:data3};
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
if(data.continue_on_error !== undefined){
let data4 = data.continue_on_error;
if(!(((((data4 === true) || (data4 === false)) || (data4 === "true")) || (data4 === "false")) || (data4 === null))){
const err10 = {instancePath:instancePath+"/continue_on_error",schemaPath:"#/properties/continue_on_error/enum",keyword:"enum",params:{allowedValues: schema7.properties.continue_on_error.enum},schema:schema7.properties.continue_on_error.enum,parentSchema:schema7.properties.continue_on_error,data:data4};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.continueOnError !== undefined){
let data5 = data.continueOnError;
if(!(((((data5 === true) || (data5 === false)) || (data5 === "true")) || (data5 === "false")) || (data5 === null))){
const err11 = {instancePath:instancePath+"/continueOnError",schemaPath:"#/properties/continueOnError/enum",keyword:"enum",params:{allowedValues: schema7.properties.continueOnError.enum},schema:schema7.properties.continueOnError.enum,parentSchema:schema7.properties.continueOnError,data:data5};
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
if(!(func2.call(schema6.properties, key0))){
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
if(data.pre_proxy_flow_hook !== undefined){
if(!(validate22(data.pre_proxy_flow_hook, {instancePath:instancePath+"/pre_proxy_flow_hook",parentData:data,parentDataProperty:"pre_proxy_flow_hook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.preProxyFlowHook !== undefined){
if(!(validate22(data.preProxyFlowHook, {instancePath:instancePath+"/preProxyFlowHook",parentData:data,parentDataProperty:"preProxyFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.PreProxyFlowHook !== undefined){
if(!(validate22(data.PreProxyFlowHook, {instancePath:instancePath+"/PreProxyFlowHook",parentData:data,parentDataProperty:"PreProxyFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.pre_target_flow_hook !== undefined){
if(!(validate22(data.pre_target_flow_hook, {instancePath:instancePath+"/pre_target_flow_hook",parentData:data,parentDataProperty:"pre_target_flow_hook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.preTargetFlowHook !== undefined){
if(!(validate22(data.preTargetFlowHook, {instancePath:instancePath+"/preTargetFlowHook",parentData:data,parentDataProperty:"preTargetFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.PreTargetFlowHook !== undefined){
if(!(validate22(data.PreTargetFlowHook, {instancePath:instancePath+"/PreTargetFlowHook",parentData:data,parentDataProperty:"PreTargetFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.post_target_flow_hook !== undefined){
if(!(validate22(data.post_target_flow_hook, {instancePath:instancePath+"/post_target_flow_hook",parentData:data,parentDataProperty:"post_target_flow_hook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.postTargetFlowHook !== undefined){
if(!(validate22(data.postTargetFlowHook, {instancePath:instancePath+"/postTargetFlowHook",parentData:data,parentDataProperty:"postTargetFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.PostTargetFlowHook !== undefined){
if(!(validate22(data.PostTargetFlowHook, {instancePath:instancePath+"/PostTargetFlowHook",parentData:data,parentDataProperty:"PostTargetFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.post_proxy_flow_hook !== undefined){
if(!(validate22(data.post_proxy_flow_hook, {instancePath:instancePath+"/post_proxy_flow_hook",parentData:data,parentDataProperty:"post_proxy_flow_hook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.postProxyFlowHook !== undefined){
if(!(validate22(data.postProxyFlowHook, {instancePath:instancePath+"/postProxyFlowHook",parentData:data,parentDataProperty:"postProxyFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
if(data.PostProxyFlowHook !== undefined){
if(!(validate22(data.PostProxyFlowHook, {instancePath:instancePath+"/PostProxyFlowHook",parentData:data,parentDataProperty:"PostProxyFlowHook",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
}
}
validate21.errors = vErrors;
return errors === 0;
}

