// The build turns this into text, which is compiled when a handler first sends HTTPS through a proxy.
export { HttpsProxyAgent } from 'https-proxy-agent';
