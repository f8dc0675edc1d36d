var headers
Ext.Function.interceptBefore(XMLHttpRequest.prototype, 'setRequestHeader', function (name, value) {
  if (headers) headers.push(name + ': ' + value)
})

function send(options) {
  return function () {
    headers = []
    return Ext.Ajax.request(options).then(function () {
      trace('sent', options.url, headers.sort())
    })
  }
}

function silentServer() {
  var xhr = { readyState: 1, getAllResponseHeaders: String }
  xhr.setRequestHeader = xhr.send = xhr.abort = Ext.emptyFn
  return xhr
}

Ext.application({
  name: 'App',
  launch: function () {
    var day = new Date(2024, 0, 31)
    var reply = Ext.Ajax.request({ url: '/api/sync', async: false })
    trace('sync', reply.status, reply.responseText, reply.getResponseHeader('Content-Type'))

    var connection = new Ext.data.Connection({ url: '/api/own', extraParams: { token: 't' }, method: 'PUT' })
    connection.on({
      beforerequest: function (source, options) {
        trace('beforerequest', options.url)
        return !options.vetoed
      },
      requestcomplete: function (source, response) {
        trace('requestcomplete', response.status)
      },
      requestexception: function (source, response) {
        trace('requestexception', response.status, response.statusText, response.aborted)
      },
    })
    var callbacks = {
      scope: { name: 'scope' },
      success: function (response, options) {
        trace('success', this.name, Ext.decode(response.responseText), options.params)
      },
      failure: function (response) {
        trace('failure', response.status, response.responseText)
      },
      callback: function (options, success, response) {
        trace('callback', success, response && response.status)
      },
    }
    var form = Ext.getBody().createChild({ tag: 'form', cn: [{ tag: 'input', name: 'field', value: 'a b' }] })

    Ext.Deferred.sequence([
      send({ url: '/api/get' }),
      send({ url: '/api/post', params: { list: [1, 2], none: null, day: day, text: 'é &' } }),
      send({ url: '/api/query?x=1', method: 'GET', params: 'y=2' }),
      send({ url: '/api/json', params: { id: 1 }, jsonData: { day: day }, headers: { 'X-Token': 'a' } }),
      send({ url: '/api/raw', method: 'PUT', rawData: 'text', useDefaultXhrHeader: false }),
      send({ url: '/api/xml', xmlData: '<a/>' }),
      send({ url: '/api/delete', method: 'DELETE', params: { id: 2 } }),
      send({ url: '/api/form', form: form, params: { more: 1 } }),
      function () {
        Ext.Ajax.setExtraParams({ session: 's' })
        Ext.Ajax.setDefaultHeaders({ Accept: 'text/plain' })
      },
      send({ url: '/api/defaults' }),
      function () {
        return connection.request(Ext.apply({ params: { a: 1 } }, callbacks))
      },
      function () {
        return connection.request(Ext.apply({ url: '/api/broken' }, callbacks)).then(null, function (response) {
          trace('rejected', response.status)
        })
      },
      function () {
        connection.request(Ext.apply({ vetoed: true }, callbacks))
        var request = connection.request(Ext.apply({ url: 'app.js' }, callbacks))
        trace('loading', connection.isLoading(request))
        connection.abort(request)
        trace('loading', connection.isLoading(request))
      },
    function () {
        Ext.data.request.Ajax.override({
          openRequest: function (options) {
            return options.silent ? silentServer() : this.callParent(arguments)
          },
        })
        return connection.request(Ext.apply({ silent: true, timeout: 20 }, callbacks)).then(null, function (response) {
          trace('timed out', response.timedout)
        })
      },
      function () {
        Ext.data.JsonP.self.override({
          loadScript: function (request) {
            request.script.removeAttribute('src')
            request.script.text = request.params[request.callbackKey] + '({ padded: true })'
            Ext.defer(Ext.getHead().dom.appendChild, 1, Ext.getHead().dom, [request.script])
          },
        })
        return new Ext.Promise(function (resolve) {
          Ext.data.JsonP.request({ url: '/api/padded', callbackName: 'fixed', success: Ext.Function.pass(trace, 'jsonp'), callback: resolve })
        })
      },
    ]).then(function () {
      var deferred = new Ext.Deferred()
      deferred.promise
        .then(Ext.identityFn, null, Ext.Function.pass(trace, 'progress'))
        .then(function (value) {
          throw new Error('after ' + value)
        })
        .otherwise(function (error) {
          return Ext.Deferred.all([error.message, Ext.Deferred.resolved(2), Ext.Promise.resolve(3)])
        })
        .always(Ext.Function.pass(trace, 'always'))
        .then(Ext.Function.pass(trace, 'done'))
      Ext.Deferred.rejected('nobody listens')
      deferred.update(50)
      deferred.resolve('first')
      deferred.resolve('second')
      trace('resolved')
    })
  },
})
