-- Drives `lacuna lsp` from Neovim's own client. Run by tests/all/lsp.rs, in a folder that has the Java files.

local function run()
  vim.cmd("edit Öfen.java")
  local client = vim.lsp.start_client({ name = "lacuna", cmd = { vim.env.LACUNA, "lsp" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)

  local function await(what, condition)
    assert(vim.wait(60000, condition, 20), what .. ": " .. vim.inspect(vim.diagnostic.get(0)))
  end
  local function with_code(code)
    return vim.tbl_filter(function(own) return own.code == code end, vim.diagnostic.get(0))
  end
  local function go_to(text)
    assert(vim.fn.search("\\V" .. vim.fn.escape(text, "\\"), "cw") > 0, text)
  end
  local function replace(old, new)
    go_to(old)
    local row, column = unpack(vim.api.nvim_win_get_cursor(0))
    vim.api.nvim_buf_set_text(0, row - 1, column, row - 1, column + #old, { new })
  end
  local function ask(method, more)
    local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {})
    return assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))[client].result
  end
  local function actions()
    return ask("codeAction", { range = vim.lsp.util.make_range_params().range, context = { diagnostics = {} } })
  end
  local function all_proved(count)
    return function() return #with_code("proved") == count and #vim.diagnostic.get(0) == count end
  end

  await("the first verdicts", all_proved(2))

  replace("wärme == \\old(wärme) + 10", "wärme == \\old(wärme) + 11")
  await("a refutation", function() return #with_code("refuted") > 1 end)
  local counterexample, refuted = unpack(with_code("refuted"))
  local line = vim.api.nvim_buf_get_lines(0, refuted.lnum, refuted.lnum + 1, true)[1]
  assert(line:sub(refuted.col + 1, refuted.end_col) == "wärme == \\old(wärme) + 11", vim.inspect(refuted))
  assert(counterexample.message:find("wärme = %-?%d+ → "), counterexample.message)
  replace("+ 11", "+ 10")
  await("the refutation's end", all_proved(2))

  go_to("heize();")
  assert(ask("hover").contents.value:find("def danach = wärme", 1, true))
  go_to("Holz.SCHEIT")
  assert(vim.uri_to_fname(ask("definition").uri):find("Holz.java$"))
  go_to("wärme += ")
  assert(#ask("references", { context = { includeDeclaration = true } }) == 6)

  go_to("danach;")
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "später" }), "utf-16")
  go_to("/* 🔥 */ //@ def später = wärme")

  replace("wärme += ", "wärme += this.wä + ")
  go_to(" + Holz")
  assert(ask("completion")[1].label == "wärme")
  replace("this.wä + Holz.SCHEIT", "Holz.SCHEID")
  await("a quick fix", function() return #actions() > 0 and actions()[1].title == "Write SCHEIT" end)
  vim.lsp.util.apply_workspace_edit(actions()[1].edit, "utf-16")
  await("the mended text", all_proved(2))

  replace("// more", "/*@ requires n >= 0; ensures \\result == n; @*/ int zähle(int n) { int i = 0; while (i < n) i++; return i; }")
  await("an offer to search", function() return #actions() > 0 and actions()[1].command ~= nil end)
  vim.lsp.buf.execute_command(actions()[1].command)
  await("the suggested invariant", all_proved(3))
  go_to("loop_invariant")

  vim.lsp.stop_client(client)
  await("the server's end", function() return vim.lsp.get_client_by_id(client) == nil end)
end

local succeeded, failure = xpcall(run, debug.traceback)
io.stdout:write(succeeded and "all well" or failure)
vim.cmd(succeeded and "qall!" or "cquit!")
