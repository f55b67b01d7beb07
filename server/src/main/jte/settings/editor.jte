@param String yaml
@param boolean editable
<div class="editor">
    <div class="gutter" aria-hidden="true"></div>
    <textarea name="kit" data-as="body" aria-label="The kit, as YAML" wrap="off" spellcheck="false" readonly="${!editable}" required>${yaml}</textarea>
</div>
