export { Ajax, Connection } from './Ajax'
export { AjaxRequest } from './AjaxRequest'
export { JsonP } from './JsonP'
